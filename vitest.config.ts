import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/setup.ts',
    // Speed is for the benchmark to show: no test should fail because the machine is busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
