type Require = (name: string) => { composeVisitors(visitors: unknown[]): unknown };

interface NodeProcess {
  cwd(): string;
  getBuiltinModule(name: string): { createRequire(from: string): Require };
}

/** Whether the project's Lightning CSS is one that ignores a visitor which is a function, as 1.30 does. */
export function ignoresFunctions(): boolean {
  try {
    const { process } = globalThis as unknown as { process: NodeProcess };
    const { composeVisitors } = process.getBuiltinModule('node:module').createRequire(`${process.cwd()}/`)(
      'lightningcss',
    );
    return typeof composeVisitors([() => ({}), {}]) !== 'function';
  } catch {
    // The host has its own copy, or this is a browser.
    return false;
  }
}
