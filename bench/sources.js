// The published source of UI, chart and React Native packages, as it is and with typos planted at its colors.
import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { createPicker, filesIn, isWrittenColor, spoil } from './typos.js';

export const PACKAGES = {
  '@mui/material': ['@mui/material', /\.mjs$/],
  '@mantine/core': ['@mantine/core/esm', /\.mjs$/],
  antd: ['antd/es', /\.js$/],
  recharts: ['recharts/es6', /\.js$/],
  echarts: ['echarts/lib', /\.js$/],
  'chart.js': ['chart.js/dist', /dist\/(chart|chunks\/[\w.]+)\.js$/],
  'react-native-paper': ['react-native-paper/src', /\.tsx?$/],
  '@rneui/base': ['@rneui/base/dist', /\.js$/],
};

export function sourcesOf(name) {
  const [folder, pattern] = PACKAGES[name];
  return filesIn(`test/corpus/node_modules/${folder}`, pattern).map((path) => ({
    path,
    text: readFileSync(path, 'utf8'),
  }));
}

const linter = new Linter();

export function lint({ path, text }, config) {
  const extension = path.split('.').at(-1);
  const languageOptions = {
    parserOptions: { ecmaFeatures: { jsx: true } },
    ...(extension.startsWith('ts') && { parser: typescript.parser }),
  };
  return linter
    .verify(
      text,
      [{ files: [`*.${extension}`], languageOptions, linterOptions: { noInlineConfig: true }, ...config }],
      `file.${extension}`,
    )
    .filter(({ ruleId, fatal }) => ruleId || fatal);
}

/** The file with a typo in each string that is a whole color, and the lines of those. */
export function plantInSource(file, pick = createPicker(3)) {
  const spots = [];
  // System colors such as `menu`, and labels such as `Transparent`, are most often something else.
  const isColor = (value) =>
    typeof value === 'string' &&
    isWrittenColor(value) &&
    !/^([A-Z][a-z]+$|background|canvas|field|highlight|mark|menu|scrollbar|window)/.test(value);
  const Literal = (node) =>
    isColor(node.value) && node.parent.key !== node && node.parent.type !== 'TSLiteralType' && spots.push(node);
  lint(file, {
    plugins: { find: { rules: { colors: { create: () => ({ Literal }) } } } },
    rules: { 'find/colors': 2 },
  });
  let { text } = file;
  const planted = [];
  for (const { value, range, loc } of spots.sort((first, second) => second.range[0] - first.range[0])) {
    const typo = spoil(value, pick);
    if (!typo) continue;
    text = text.slice(0, range[0] + 1) + typo + text.slice(range[1] - 1);
    planted.push(loc.start.line);
  }
  return { path: file.path, text, planted };
}

/** The planted lines that lack a report. */
export function missedLines({ planted }, messages) {
  const reported = messages.map(({ line }) => line);
  return planted.filter((line) => !reported.includes(line) || !reported.splice(reported.indexOf(line), 1));
}
