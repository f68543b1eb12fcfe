export interface Progress {
  update(done: number, total: number): void;
  /** Takes the line away, before anything else is written. */
  clear(): void;
}

/** In milliseconds: how long a run must be to show its progress, and how often the line changes. */
const [DELAY, INTERVAL] = [1000, 100];

const ERASE_LINE = '\r\u001b[K';

/** One line that counts the files, on a terminal only. It needs no timer, which a busy parser would hold up. */
export function createProgress(
  stream: { readonly isTTY?: boolean; write(text: string): unknown },
  now: () => number = () => performance.now(),
): Progress {
  const canErase = stream.isTTY && process.env.TERM !== 'dumb';
  let due = now() + DELAY;
  let isShown = false;
  return {
    update(done, total) {
      if (!canErase || now() < due) return;
      due = now() + INTERVAL;
      isShown = true;
      stream.write(`${ERASE_LINE}Checking ${done} of ${total} files`);
    },
    clear() {
      if (isShown) stream.write(ERASE_LINE);
      isShown = false;
    },
  };
}
