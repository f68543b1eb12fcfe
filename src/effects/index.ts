export type { ColorMatrix } from './color-matrix.js';
export { blend, type BlendMode } from './blend.js';
export { combine } from './combine.js';
export { applyFilter, composeMatrices, filterMatrix, type Filters } from './filter.js';
export { type Confusion, type ConfusionOptions, findConfusions, simulateVision, type Vision } from './vision.js';
