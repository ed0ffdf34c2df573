import { defineConfig } from 'vitest/config';

// `npm test` runs *.test.ts. Trials that need more than Node have a mode of their own: --mode package runs *.package.ts.
export default defineConfig(({ mode }) => ({
  test: {
    include: [`test/**/*.${mode}.ts`],
    // The files of one worker share their modules, so that the extractor and the schemas are loaded once.
    isolate: false,
    // Vitest would leave a core free for itself, which on a machine of two is half.
    maxWorkers: '100%',
    // Reading extra certificates would double the time that each command takes to start.
    env: { NODE_EXTRA_CA_CERTS: '' },
    globalSetup: 'test/setup.ts',
    // Speed is for the benchmark to show: no test should fail because the machine is busy.
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
}));
