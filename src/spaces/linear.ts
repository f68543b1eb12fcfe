// Spaces that are one matrix away from another.
import { srgb } from '../core/spaces/srgb.js';
import { xyzD65 } from '../core/spaces/xyz.js';
import { bounded, droppable, matrixSpace, unbounded } from './build.js';

/** NTSC's luma from 0 to 1, with in-phase and quadrature chrominance around 0 (NTSC 1953). */
export const yiq = /* @__PURE__ */ droppable(() =>
  matrixSpace(
    {
      name: 'yiq',
      channels: [bounded('luma', 'y', 1), unbounded('in-phase', 'i', 0.5959), unbounded('quadrature', 'q', 0.5227)],
    },
    srgb,
    [0.299, 0.587, 0.114, 0.5959, -0.2746, -0.3213, 0.2115, -0.5227, 0.3112],
    'srgb',
  ),
);

/** Luma from 0 to 1, with blue and red differences from -0.5 to 0.5 (ITU-R BT.601 at full range, as in JPEG). */
export const ycbcr = /* @__PURE__ */ droppable(() =>
  matrixSpace(
    {
      name: 'ycbcr',
      channels: [
        bounded('luma', 'y', 1),
        unbounded('blue difference', 'cb', 0.5),
        unbounded('red difference', 'cr', 0.5),
      ],
    },
    srgb,
    [0.299, 0.587, 0.114, -0.299 / 1.772, -0.587 / 1.772, 0.5, 0.5, -0.587 / 1.402, -0.114 / 1.402],
    'srgb',
  ),
);

/** Cone responses, each near 1 for white (Hunt, Pointer and Estévez, normalized to D65). */
export const lms = /* @__PURE__ */ droppable(() =>
  matrixSpace(
    { name: 'lms', channels: [unbounded('long', 'l', 1), unbounded('medium', 'm', 1), unbounded('short', 's', 1)] },
    xyzD65,
    [0.4002, 0.7076, -0.0808, -0.2263, 1.1653, 0.0457, 0, 0, 0.9182],
  ),
);
