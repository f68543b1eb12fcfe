// The colors that @react-native/normalize-colors reads. Its versions are those of React Native.
import { lookUp } from '../../core/arguments.js';
import { COLOR_NAMES } from '../../core/grammar/names.js';

/** Minor versions of React Native, as 81 for 0.81. An end that is missing is open. */
export interface NativeVersions {
  readonly since?: number;
  readonly before?: number;
}

// Each form has `n` for a number, and no spaces. The first that fits counts. The oldest version compared is 0.72.
const FORMS: readonly (readonly [form: RegExp, versions: NativeVersions])[] = [
  [/^(?:rgb\(n,?n,?n|rgba\((?:n,n,n,|n,?n,?n\/)n)\)$/, {}],
  [/^(?:hsl\(n,?n%,?n%|hsla\((?:n,n%,n%,|n,?n%,?n%\/)n|hwb\(nn%n%)\)$/, {}],
  [/^hwb\(n,?n%,?n%\)$/, { before: 79 }],
  [/^(?:rgba?\((?:n,?n,?n(?:\/n)?|n,n,n,n)|hwb\(n,?n%,?n%\/n)\)$/, { since: 80 }],
  [/^(?:rgba?\((?:n,n,n,|n,?n,?n\/)n%|hwb\(n,?n%,?n%\/n%)\)$/, { since: 89 }],
  [/^hsla?\((?:n,?n%,?n%(?:\/n%?)?|n,n%,n%,n%?)\)$/, { since: 89 }],
];

/** The versions that read a color, if any does. */
export function nativeVersionsOf(text: string): NativeVersions | undefined {
  if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text) || text === 'transparent') return {};
  const inside = /^\s*(?:rgba?|hsla?|hwb)\(([^]*)\)\s*$/.exec(text)?.[1];
  if (inside === undefined) return lookUp(COLOR_NAMES, text) ? {} : undefined;
  const shape = text.replace(/[-+]?(?:\d+(?:\.\d+)?|\.\d+)/g, 'n').replace(/\s/g, '');
  // What the program computes may be any number, or several.
  const mayFit = inside.includes('$') && !/var\(|^from /.test(inside);
  const versions = mayFit ? {} : FORMS.find(([form]) => form.test(shape))?.[1];
  if (!versions || text === text.trim()) return versions;
  // Space around a function was passed over until 0.89.
  return versions.since === 89 ? undefined : { before: 89, ...versions };
}

/** Whether a version, or a range that names one, is among some. Any other counts as the newest. */
export function isAmongVersions({ since = 0, before }: NativeVersions, version = ''): boolean {
  const minor = Number(/^[\^~=v]?0\.([1-9]\d*)/.exec(version)?.[1] ?? Infinity);
  return minor >= since && (before === undefined || minor < before);
}
