import { cmyk } from '../core/spaces/cmyk.js';
import { hsv } from '../core/spaces/hsv.js';
import type { ColorSpace } from '../core/spaces/space.js';
import { cam02Jab, cam02Jmh } from './cam02.js';
import { labD65, lchuv, luv, uvw, xyy } from './cie.js';
import { hct } from './hct.js';
import { ictcp, jzazbz } from './hdr.js';
import { hcy, hsi } from './hexagonal.js';
import { hsluv } from './hsluv.js';
import { lms, ycbcr, yiq } from './linear.js';
import { okhsl, okhsv } from './okhsx.js';
import { ryb } from './ryb.js';

/** Every space that this entry exports. Stored themes find them by name, so a name never changes. */
export const MORE_SPACES: readonly ColorSpace[] = [
  hsv,
  hsi,
  hcy,
  cmyk,
  ryb,
  yiq,
  ycbcr,
  xyy,
  lms,
  labD65,
  luv,
  lchuv,
  uvw,
  hsluv,
  okhsl,
  okhsv,
  hct,
  cam02Jab,
  cam02Jmh,
  ictcp,
  jzazbz,
];
