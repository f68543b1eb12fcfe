import Peer from 'colorjs.io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deltaE, ictcp, jzazbz } from '../../src/spaces/index.js';
import { expectNear, opaqueBytes } from '../support/colors.js';

test.each([ictcp, jzazbz])('$name agrees with color.js', (space) => {
  fc.assert(
    fc.property(opaqueBytes, (each) =>
      expectNear(each.coords(space), new Peer(each.toHex()).to(space.name).coords as number[], 1e-6),
    ),
  );
});

test('ΔE ITP does too', () => {
  fc.assert(
    fc.property(opaqueBytes, opaqueBytes, (first, second) => {
      expect(deltaE(first, second, { method: 'itp' })).toBeCloseTo(
        new Peer(first.toHex()).deltaE(second.toHex(), 'ITP'),
        3,
      );
    }),
  );
});
