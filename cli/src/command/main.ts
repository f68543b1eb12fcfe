import manifest from '../../package.json' with { type: 'json' };
import { UsageError } from '../engine/index.js';
import { check } from './check.js';
import { HELP } from './help.js';
import type { Host } from './host.js';
import { readOptions } from './options.js';
import { harmless } from './reporters/harmless.js';
import { types } from './types.js';

/** A fault of the command itself comes with its stack. */
function describeFailure(error: unknown): string {
  if (error instanceof UsageError) return harmless(error.message);
  const stack = (error instanceof Error && error.stack) || String(error);
  return stack.split('\n').map(harmless).join('\n');
}

/** Runs the command, and gives its exit code. */
export async function main(args: readonly string[], host: Host): Promise<number> {
  try {
    const options = readOptions(args);
    if (options.command === 'check') return await check(options, host);
    if (options.command === 'types') return await types(options, host);
    if (options.command === 'lsp') (await import('../server/index.js')).serve();
    else host.stdout.write(options.command === 'help' ? HELP : `${manifest.version}\n`);
    return 0;
  } catch (error) {
    host.stderr.write(`truehue: ${describeFailure(error)}\n`);
    return 2;
  }
}
