import { defineConfig } from 'vitest/config';

// Workspace packages resolve to their TypeScript, so unit tests need only the kernel to be built.
const conditions = ['source', 'node'];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Most tests wait for a command, a service or a browser, and none changes a module's state.
    maxWorkers: '100%',
    isolate: false,
    chaiConfig: { truncateThreshold: 300 },
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
