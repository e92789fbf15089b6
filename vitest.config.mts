import path from 'node:path';
import { defineConfig } from 'vitest/config';
import base from './tsconfig.base.json' with { type: 'json' };

const alias = Object.entries(base.compilerOptions.paths).map(([name, [source = '']]) => ({
  find: new RegExp(`^${name}$`),
  replacement: path.join(import.meta.dirname, source),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/dist/**', '.bench/**', '.nx/**'],
    globalSetup: path.join(import.meta.dirname, 'tools/testing/src/global-setup.ts'),
    // Loading a compiler and parsing its libs takes a second, so test files share a process.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
