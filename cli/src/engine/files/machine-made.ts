// Files that nobody edits, so that a report on them helps nobody.
type Cause = 'minified' | 'generated';

const LONG_LINE = 1000;
const HEADER_LENGTH = 2000;

const LEADING_COMMENTS = /^(?:\s|#!.*|\/\/.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)|<[?!][^>]*>)*/;
const SAYS_GENERATED = [
  /@generated\b/,
  /^\W*(?:auto-?|automatically )generated(?:\W*$| (?:by|from|with|on|file|code)\b)/im,
  /\b(?:this|the following) (?:file|code) (?:is|was|has been) (?:auto-?|automatically )?generated\b/i,
  /\bgenerated\b[^]*\bdo not (?:edit|modify)\b|\bdo not (?:edit|modify)\b[^]*\bgenerated\b/i,
];
const SOURCE_MAP_LINK = /^\/[/*]# sourceMappingURL=/m;
const QUOTED = /"[^"]*"|'[^']*'|`[^`]*`|url\([^()]*\)/g;

export function machineMadeByName(path: string): Cause | undefined {
  if (/[.-]min\.(?:[cm]?js|css)$/i.test(path)) return 'minified';
  return /\.(?:generated|gen)\.\w+$|\.(?:bundle|chunk)\.(?:js|css)$|(?:^|\/)__generated__\//i.test(path)
    ? 'generated'
    : undefined;
}

/** A line that is long for its many statements, and not for a data URL, a path or a list of numbers. */
function isPacked(line: string): boolean {
  if (line.length < LONG_LINE) return false;
  const code = line.replace(QUOTED, '');
  const countOf = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  return code.length >= LONG_LINE && countOf(/[;{}]/g) > code.length / 100 && countOf(/ /g) < code.length / 10;
}

function isMinified(source: string): boolean {
  const packed = source.split('\n').filter(isPacked);
  return packed.reduce((length, line) => length + line.length, 0) > source.length / 2;
}

export function machineMadeByText(source: string, path: string): Cause | undefined {
  // Minifiers write JavaScript and CSS. An SVG or a manifest on one line is an ordinary one.
  const isBuildFormat = /\.(?:[cm]?js|css)$/i.test(path);
  if (isBuildFormat && isMinified(source)) return 'minified';
  if (isBuildFormat && SOURCE_MAP_LINK.test(source.slice(source.trimEnd().lastIndexOf('\n') + 1))) return 'generated';
  const header = LEADING_COMMENTS.exec(source.slice(0, HEADER_LENGTH))?.[0] ?? '';
  return SAYS_GENERATED.some((words) => words.test(header)) ? 'generated' : undefined;
}
