// What worked in a release gives the same result in the packed package, unless corrections.ts says why not.
import { describe, expect, test } from 'vitest';
import { sample } from '../../support/generate.js';
import { packedProject } from '../../support/packed.js';
import { RELEASES } from '../releases.js';
import { folderOf, isAtLeast } from './build.js';
import { CALLS } from './calls.js';
import { CORRECTIONS } from './corrections.js';
import { changesBetween, load } from './outcome.js';

const SEED = Number(process.env.SEED ?? 1);

const show = (value: unknown) => JSON.stringify(value)?.slice(0, 400);

const packed = load(packedProject(['lightningcss']).folder);

test.each(["parseColor('#12')", "tryColor('#12')", "tryColors({ ink: '#12' })"])(
  'a changed code of %s is a change',
  (code) => {
    const [before, after] = [code, code.replace('#12', 'rde')].map(packed.outcomeOf);
    expect(changesBetween(before, after).map(({ path }) => path)).toEqual([expect.stringContaining('.code.')]);
  },
);

describe.each(RELEASES)('release %s', (release) => {
  const { names, evaluate, outcomeOf } = load(folderOf(release));
  const corrections = CORRECTIONS.filter(
    ({ since = release, until }) => isAtLeast(release, since) && isAtLeast(until, release),
  );
  const calls = Object.entries(CALLS)
    .flatMap(([since, added]) => (isAtLeast(release, since) ? added : []))
    .map(({ shape, samples, count }) => ({ shape, cases: sample(samples, count, SEED * 1000 + shape.length) }));

  test('each export is called', () => {
    const called = new Set(calls.flatMap(({ cases }) => cases.flatMap(({ code }) => code.match(/\w+/g))));
    expect(names.filter((name) => !called.has(name) && name !== 'ColorParseError')).toEqual([]);
  });

  test.each(calls.map(({ shape, cases }) => [shape, cases] as const))('%s', (_, cases) => {
    const recorded = cases.map((each) => ({ ...each, before: outcomeOf(each.code) }));
    expect(recorded.filter(({ before }) => 'value' in before).length, 'calls that work in the release').toBeGreaterThan(
      0,
    );

    const breaks = recorded
      .flatMap(({ code, parts, before }) =>
        changesBetween(before, packed.outcomeOf(code)).map((change) => ({ ...change, code, parts, evaluate })),
      )
      .filter((each) => !corrections.some(({ calls, when }) => calls.test(each.code) && (when?.(each) ?? true)))
      .map(({ code, path, before, after }) => `${code}\n  ${path} was ${show(before)}\n  ${path} is  ${show(after)}`)
      .sort((first, second) => first.length - second.length);
    expect(breaks.length, `${breaks.slice(0, 5).join('\n')}\nThose are the shortest of ${breaks.length}`).toBe(0);
  });
});
