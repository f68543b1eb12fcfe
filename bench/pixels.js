import { bestTime, printTable, race, times } from './measure.js';

const contenders = {
  async truehue() {
    const { convertPixels } = await import('truehue/pixels');
    return (bytes, out) => convertPixels(bytes, 'srgb', 'oklab', { out });
  },
  async '@texel/color'() {
    const { convert, OKLab, sRGB } = await import('@texel/color');
    const coords = [0.5, 0.5, 0.5];
    return (bytes, out) => {
      for (let at = 0; at < bytes.length; at += 4) {
        for (let channel = 0; channel < 3; channel++) coords[channel] = bytes[at + channel] / 255;
        convert(coords, sRGB, OKLab, coords);
        for (let channel = 0; channel < 3; channel++) out[at + channel] = coords[channel];
        out[at + 3] = bytes[at + 3] / 255;
      }
    };
  },
};

function timePerPixel(task, count) {
  const bytes = new Uint8ClampedArray(count * 4).map((_, index) => Math.imul(index ^ (index >> 7), 0x9e3779b1) >>> 24);
  const out = new Float32Array(count * 4);
  return (bestTime(() => void task(bytes, out), { iterations: 2, warmupIterations: 1 }) * 1e6) / count;
}

const contender = process.argv[2];
if (contender) {
  const task = await contenders[contender]();
  console.log(JSON.stringify([timePerPixel(task, 1e6), contender === 'truehue' ? timePerPixel(task, 1e7) : null]));
} else {
  const { truehue, '@texel/color': texel } = race(import.meta.filename, Object.keys(contenders));
  printTable([
    ['sRGB bytes → OKLab, ns per pixel', 'truehue', '@texel/color', 'lead'],
    ['1 million', truehue[0].toFixed(1), texel[0].toFixed(1), times(texel[0] / truehue[0])],
    ['10 million', truehue[1].toFixed(1), '–', '–'],
  ]);
}
