import { defineConfig } from 'vitest/config';

// `npm test` runs *.test.ts. Trials that need more than Node have a mode of their own: --mode package runs *.package.ts.
export default defineConfig(({ mode }) => ({
  test: {
    include: [`test/**/*.${mode}.ts`],
    globalSetup: 'test/setup.ts',
    // Speed is for the benchmark to show: no test should fail because the machine is busy.
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
}));
