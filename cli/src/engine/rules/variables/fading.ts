// Tailwind 3 writes no rule for `bg-x/50` if the color is a bare `var()`.
import type { Snapshot } from '../../project/model.js';
import { nodesOf } from '../../values/values.js';
import type { Spot } from './repair.js';

/** Where a value stands that Tailwind 3 is asked to give an opacity to. */
export type Fading = 'config' | 'class' | undefined;

export function fadingOf(name: string, { use, file }: Spot, snapshot: Snapshot): Fading {
  if (!/^\D*[23]\b/.test(snapshot.versionOf(use.path, 'tailwindcss') ?? '')) return undefined;
  if (use.isInClass) return file.text.startsWith(']/', use.start + use.text.length) ? 'class' : undefined;
  if (!/(?:^|\/)tailwind\.[^/]*$/.test(file.name) || nodesOf(use.text).length > 1) return undefined;
  const key = /([\w-]+)['"]?\s*:\s*.$/.exec(file.text.slice(Math.max(use.start - 60, 0), use.start))?.[1];
  const endings = [`${name.slice(1)}/`, `-${key}/`];
  return snapshot.sources.some(({ text }) => endings.some((ending) => text.includes(ending))) ? 'config' : undefined;
}
