// Which values go to React Native, which does not read 'inherit'.
import { describe } from 'vitest';
import { only, testMarks, testWording } from '../support/marks.js';

const RULES = only('usable-color');
const IMPORT = "import { StyleSheet, Text, type TextStyle } from 'react-native'; ";
const testNative = (samples: readonly string[], file?: string) =>
  testMarks(
    samples.map((code) => IMPORT + code),
    file,
    RULES,
  );

// prettier-ignore
describe('what a report on React Native says', () => testWording([
  [IMPORT + "<Text color='«rgb(100% 0% 0% / 0.5)»' />", "'rgb(100% 0% 0% / 0.5)' is not read by React Native; write #ff000080", '#ff000080'],
  [IMPORT + "<Text color='«rgba(1 2 3 0.5)»' />", "'rgba(1 2 3 0.5)' is not read by React Native; write #01020380", '#01020380'],
  [IMPORT + "<Text color='«hwb(0, 0%, 0%)»' />", "'hwb(0, 0%, 0%)' is not read by React Native since 0.79; write #ff0000", '#ff0000'],
  [IMPORT + "<Text color='«none»' />", "'none' is not read by React Native; write transparent", 'transparent'],
  [
    IMPORT + "import { toP3String } from 'truehue'; <Text color={«toP3String(a)»} />",
    'the result of toP3String() is not read by React Native; use toHex8() or toRgbString()',
  ],
], RULES));

// prettier-ignore
describe('colors with computed parts', () => testNative([
  '<Text color={`rgb(${r}, ${g}, ${b})`} />; <Text color={`«rgb(var(--${name}))»`} />; <Text color={`«rgb(from ${ink} r g b)»`} />',
  '<Text color={`«oklch(${l} 0 0)»`} />',
]));

// prettier-ignore
describe('props and styles', () => testNative([
  "<Text color='«inherit»' placeholderTextColor='«inherit»' colorMode='inherit' Color='inherit' data-tintColor='inherit' a:color='inherit' tintColor />",
  "<Text contentContainerStyle={{ color: '«inherit»' }} styles={{ color: 'inherit' }} lifestyle={{ color: 'inherit' }} StyleGuide={{ color: 'inherit' }} />",
  "<Text style={[, [{ color: '«inherit»', fontFamily: 'inherit', [color]: 'inherit', ...rest }]]} />",
  "<Text style={({ pressed }) => ({ color: pressed ? '«inherit»' : 'red' })} />",
  "import { Icon } from 'icons'; <Icon color='inherit' />; <Card color='inherit' />; <a.Text.b color='inherit' />",
]));

// prettier-ignore
describe('style sheets and typed constants', () => testNative([
  "const sheet = { a: { color: '«inherit»' }, ...rest }; StyleSheet.create(sheet); StyleSheet.create(); StyleSheet.create(other)",
  "StyleSheet.flatten({ a: { color: 'inherit' } }); create({ a: { color: 'inherit' } }); new StyleSheet.create({ a: { color: 'inherit' } })",
  "import * as sheets from 'aphrodite'; sheets.StyleSheet.create({ a: { color: 'inherit' } })",
  "import * as native from 'react-native'; native.StyleSheet.create({ a: { color: '«inherit»' } })",
  "const a: TextStyle = { color: '«inherit»' }, b: Props = { color: 'inherit' }, c = { color: 'inherit' }; let d: TextStyle",
  "import type { ViewStyle } from 'maps'; const a: ViewStyle = { color: 'inherit' }, b: ImageStyle = { color: 'inherit' }",
]));

// prettier-ignore
describe('code that is chosen by platform', () => testNative([
  "<Text color={isWeb ? 'inherit' : a} />; <Text color={IS_NATIVE ? a : 'inherit'} />; <Text color={web && 'inherit'} />",
  "<Text color={website ? '«inherit»' : a} />; <Text color={on && '«inherit»'} />; <Text color={isWebp && '«inherit»'} />",
  "isWeb && <Text color='inherit' />; on && <Text color='«inherit»' />; if (on) show(<Text color='«inherit»' />, isWeb)",
  "const a = { color: 'inherit' }; isWeb && <Text style={a} />; <Text style={process.env.EXPO_OS === 'web' ? a : b} />",
  "Platform.select({ web: <Text color='inherit' />, default: <Text color='inherit' />, ios: <Text color='«inherit»' /> })",
  "StyleSheet.create({ webview: { color: '«inherit»' }, cobweb: { color: '«inherit»' }, [key]: { color: '«inherit»' } })",
  "use('use dom'); <Text color='«inherit»' />",
]));

describe.each(['app/+html.tsx', 'Card.WEB.tsx'])('%s is for the web', (file) =>
  testNative(["<Text color='inherit' />"], file),
);

describe.each(['card.web.old/a.tsx', 'a+html.old/a.tsx'])('%s is not', (file) =>
  testNative(["<Text color='«inherit»' />"], file),
);

describe('the directive for the web may be indented', () =>
  testMarks([`// A chart\n  "use dom";\n${IMPORT}<Text color='inherit' />`], undefined, RULES));

describe('ESLint goes by the newest version', () => testNative(["<Text color='rgb(0 0 0 / 50%)' />"]));
