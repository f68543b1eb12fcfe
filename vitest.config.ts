import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Some tests run the compiler or a bundler. None of them measures time.
    testTimeout: 240_000,
    hookTimeout: 240_000,
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: '100%',
    server: { deps: { inline: ['@material/material-color-utilities'] } },
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          // No test mocks a module, so they can share what they import.
          isolate: false,
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,corpus,editors,matrix,mutants,sweeps}/**', 'test/release/compare/**'],
          setupFiles: 'test/support/setup.ts',
        },
      },
      {
        extends: true,
        test: { name: 'sweeps', include: ['test/sweeps/*.test.ts'], setupFiles: 'test/support/setup.ts' },
      },
      {
        extends: true,
        test: { name: 'matrix', include: ['test/matrix/*.test.ts'], setupFiles: 'test/support/setup.ts' },
      },
      {
        extends: true,
        test: {
          name: 'releases',
          include: ['test/release/compare/*.test.ts'],
          globalSetup: 'test/release/compare/build.ts',
        },
      },
      { extends: true, test: { name: 'browser', include: ['test/browser/*.test.ts'], fileParallelism: false } },
      { extends: true, test: { name: 'editors', include: ['test/editors/*.test.ts'], fileParallelism: false } },
    ],
  },
});
