export { auditContrast, type AuditedPair } from './audit.js';
export { readTokens } from './read.js';
export type { TokenColors, TokenOptions } from './sources.js';
