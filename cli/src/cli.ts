#!/usr/bin/env node
import { main } from './command/main.js';
import { causeOf } from './engine/index.js';

const { argv, stdout, stderr } = process;

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
stderr.on('error', () => {});
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  stderr.write(`truehue: The report cannot be written: ${causeOf(error)}\n`);
  process.exit(2);
});

// `process.exit` would cut off what a pipe has yet to take.
process.exitCode = await main(argv.slice(2), { cwd: process.cwd(), stdout, stderr });
