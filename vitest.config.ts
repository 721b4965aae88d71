import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Tests never assert on time, so this only has to catch a hang on a busy machine.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    isolate: false,
    maxWorkers: 1,
    // Built packages run as Node runs them for users, and much faster than through Vite's transform.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
