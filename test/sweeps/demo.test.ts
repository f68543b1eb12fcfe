import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const demo = (...args: string[]) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'scripts/demo.ts', ...args], {
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  }).stdout;

test("the demo shows Tailwind's palette, a repair and the compiler's errors", () => {
  const output = demo();
  expect(output).toMatch(/^rose( +[\d.]+){11} $/m);
  expect(output).toMatch(/repaired: +#\w{6} 4\.5\d:1/);
  expect(output).toContain("'z' is not a hex digit");
});

test('the demo explains a color, or why it was refused', () => {
  expect(demo('Light Blue')).toContain('#add8e6');
  expect(demo('rebecapurple')).toContain('did you mean rebeccapurple?');
});

test("the demo shows a file's swatches, faults and audit", () => {
  expect(demo('playground/src/sample-tokens.css')).toMatch(
    /#ffffffff +--background\n[^]*8 colors, 0 faults[^]*--foreground on --background passes/,
  );
});
