import type { Screen } from './reporters/screen.js';

export interface Output extends Screen {
  write(text: string): unknown;
}

/** What the command takes from its process. */
export interface Host {
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
}
