import { defineConfig } from 'vitest/config';

// These checks install from the registry and take minutes, so they are apart from the tests.
export default defineConfig({
  test: { include: ['test/install/*.check.ts'], testTimeout: 1_800_000, hookTimeout: 1_800_000 },
});
