import { expect, test } from 'vitest';
import { openTable } from '../support/table.js';

const CODE = `import { Text } from 'react-native';
  <Text style={{ color: 'rgb(0 0 0 / 50%)', backgroundColor: 'hwb(0, 0%, 0%)' }} />`;
const TOO_NEW = "'rgb(0 0 0 / 50%)' is not read by React Native before 0.89; write #00000080";
const TOO_OLD = "'hwb(0, 0%, 0%)' is not read by React Native since 0.79; write #ff0000";

test.each([
  ['~0.76.9', undefined, [TOO_NEW]],
  ['0.81.5', undefined, [TOO_NEW, TOO_OLD]],
  ['^0.89.0', undefined, [TOO_OLD]],
  ['*', undefined, [TOO_OLD]],
  ['*', '0.81.5', [TOO_NEW, TOO_OLD]],
])('a project that asks for React Native %s and has %s', async (range, version, messages) => {
  const findings = await openTable({
    'package.json': JSON.stringify({ dependencies: { 'react-native': range } }),
    ...(version && { 'node_modules/react-native/package.json': JSON.stringify({ version }) }),
    'src/a.tsx': CODE,
  }).findings();
  expect(findings.map(({ message }) => message)).toEqual(messages);
});
