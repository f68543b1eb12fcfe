import picocolors from 'picocolors';
import { type ColorSupport, colorSupport } from '../../../../src/check/index.js';

/** Where a report is going. */
export interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  /** `process.env` by default. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/** The terminal's own sixteen colors, which suit its background, and how many more it shows. */
export type Paints = ReturnType<typeof picocolors.createColors> & { readonly support: ColorSupport };

export function paintsFor(screen: Screen): Paints {
  const support = colorSupport({ stream: screen, env: screen.env });
  return { ...picocolors.createColors(support !== 'none'), support };
}
