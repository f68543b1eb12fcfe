import { CMYK } from '../grammar/notations.js';
import { createSpace, eachChannel } from './space.js';
import { srgb } from './srgb.js';

/** Cyan, magenta, yellow and black from 0 to 1, with no ink profile (CSS Color 5, the naive conversion). */
export const cmyk = /* @__PURE__ */ createSpace(
  CMYK,
  srgb,
  (coords) => {
    const paper = 1 - (coords.pop() as number);
    eachChannel((ink) => (1 - ink) * paper)(coords);
  },
  (coords) => {
    const paper = Math.max(...coords);
    eachChannel((light) => paper && 1 - light / paper)(coords);
    coords.push(1 - paper);
  },
  'srgb',
);
