// oxc recurses on the native stack, where an overflow ends the process and cannot be caught.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { hasDeepBrackets } from '../../files/limits.js';

// Elements, conditions and chains nest without brackets. With fewer marks than these, a file cannot be deep enough to overflow.
const MAX_BRANCHES = 3000;
const MAX_OPERATORS = 20_000;

const hasMoreThan = (limit: number, marks: RegExp, code: string): boolean =>
  code.length > limit && (code.match(marks)?.length ?? 0) > limit;

const TRIAL = `
  import { readFileSync } from 'node:fs';
  const { parseSync } = await import(process.argv[1]);
  parseSync('script', readFileSync(0, 'utf8'), { lang: process.argv[2] });
  process.stdout.write('parsed');`;

/** Lets a process of its own try the parser. */
function overflows(code: string, lang: string): boolean {
  const parser = pathToFileURL(createRequire(import.meta.url).resolve('oxc-parser')).href;
  const trial = spawnSync(process.execPath, ['--input-type=module', '-e', TRIAL, parser, lang], { input: code });
  return !trial.error && trial.stdout.length === 0;
}

/** Whether code is nested deeper than the parser can follow. */
export function isTooDeep(code: string, lang: string): boolean {
  if (hasDeepBrackets(code)) return true;
  const mayOverflow =
    hasMoreThan(MAX_BRANCHES, /[<?]|=>|= ?\w+ ?=|!!|\b(?:else|new)\b/g, code) ||
    hasMoreThan(MAX_OPERATORS, /[-+*|&.=(]/g, code);
  return mayOverflow && overflows(code, lang);
}
