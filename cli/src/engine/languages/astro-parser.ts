// Astro's compiler never returns from some broken files, and prints a trace for others. So it runs in a thread that
// has no output and can be stopped.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { ParseResult } from '@astrojs/compiler/types';

const THREAD = `
  const { parentPort, workerData } = require('node:worker_threads');
  require('node:fs').writeSync = (descriptor, bytes) => bytes.length;
  console.log = console.warn = console.error = () => {};
  const { parse } = require(workerData);
  parse('', {});
  parentPort.on('message', (source) => parentPort.postMessage(parse(source, { position: true })));
  parentPort.postMessage('ready');
`;

async function startThread(): Promise<Worker> {
  const workerData = createRequire(import.meta.url).resolve('@astrojs/compiler/sync');
  const worker = new Worker(THREAD, { eval: true, workerData, execArgv: [] });
  await once(worker, 'message');
  return worker;
}

const idleThreads: Worker[] = [];

/** Gives nothing if the compiler fails or takes too long. */
export async function parseAstro(source: string): Promise<ParseResult | undefined> {
  const worker = idleThreads.pop() ?? (await startThread());
  // The compiler's time is quadratic in an element's children, so a valid page may take seconds.
  const milliseconds = Math.min(5000 + source.length, 60_000);
  try {
    worker.ref();
    worker.postMessage(source);
    const [result] = (await once(worker, 'message', { signal: AbortSignal.timeout(milliseconds) })) as [ParseResult];
    worker.unref();
    idleThreads.push(worker);
    return result;
  } catch {
    await worker.terminate();
    return undefined;
  }
}
