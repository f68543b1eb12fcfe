import { checkOptions } from '../core/arguments.js';

/** How many colors a terminal shows. */
export type ColorSupport = 'truecolor' | '256' | '16' | 'none';

/** Where text is going. */
export interface TerminalOptions {
  /** `process.stdout` by default. */
  readonly stream?: { readonly isTTY?: boolean };
  /** `process.env` by default. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

export const SUPPORTS: readonly ColorSupport[] = ['none', '16', '256', 'truecolor'];

/** What the terminal says of itself, as an index into `SUPPORTS`. */
function advertised({
  COLORTERM = '',
  TERM = '',
  TERM_PROGRAM = '',
  WT_SESSION,
}: NonNullable<TerminalOptions['env']>): number {
  if (TERM === 'dumb') return 0;
  if (
    /^(truecolor|24bit)$/i.test(COLORTERM) ||
    /direct|truecolor|kitty|wezterm|ghostty|alacritty|^foot/.test(TERM) ||
    /^(iTerm\.app|vscode|WezTerm|ghostty)$/.test(TERM_PROGRAM) ||
    WT_SESSION
  )
    return 3;
  return TERM.includes('256') ? 2 : 1;
}

/**
 * The colors that a stream can show. `FORCE_COLOR` decides first: 0 or false is none, 2 is 256, 3 is truecolor, true or
 * empty is what the terminal says and at least 16, and anything else 16. Then a non-empty `NO_COLOR`, or a stream that is no terminal, means none.
 */
export function colorSupport(options: TerminalOptions = {}): ColorSupport {
  checkOptions(options, 'stream');
  const { process } = globalThis as { process?: { stdout?: TerminalOptions['stream']; env?: TerminalOptions['env'] } };
  const { stream = process?.stdout, env = process?.env ?? {} } = options;
  const forced = env.FORCE_COLOR;
  if (forced === 'true' || forced === '') return SUPPORTS[Math.max(advertised(env), 1)];
  if (forced !== undefined) return SUPPORTS[forced === 'false' ? 0 : /^[023]$/.test(forced) ? Number(forced) : 1];
  return env.NO_COLOR || !stream?.isTTY ? 'none' : SUPPORTS[advertised(env)];
}
