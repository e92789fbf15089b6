import fs from 'node:fs';
import { run } from '@typeward/testing';
import { expect, it } from 'vitest';
import { install } from './consumer';

const TEST = 'dist/no-unawaited-interpolation.test.js';

it.for(['6.0.3', '7.1.2'])('compiles and tests a rule in TypeScript, beside TypeScript %s alone', typescript => {
  const project = install({
    example: 'plugin',
    manifest: { dependencies: {}, peerDependencies: {} },
    dependencies: {
      ...Object.fromEntries(['parser-services', 'type-utils', 'rule-tester'].map(name => [`@typeward/${name}`, '*'])),
      ...{ typescript, eslint: '10.17.0', '@types/node': '20.19.43', jest: '30.5.2', vitest: '4.1.12' },
    },
  });
  expect(fs.existsSync(project.path('node_modules/@typescript-eslint/utils'))).toBe(false);
  const passed = run(project.root, ['npm', 'test']);
  expect(passed.output).toMatch(/pass 5\b/);
  expect(passed.status).toBe(0);

  // Jest and Vitest have `describe` and `it` as globals.
  const compiled = fs.readFileSync(project.path(TEST), 'utf8');
  project.write({ 'dist/globals.spec.js': compiled.replace(/^.*node_test_1.*$/gm, '') });
  expect(project.bin('jest', 'globals.spec').output).toContain('5 passed, 5 total');
  project.write({
    'vitest.config.mjs': `export default { test: { globals: true, include: ['dist/*.spec.js'], exclude: [], testTimeout: 60000 } };`,
  });
  expect(project.bin('vitest', 'run').output).toContain('5 passed (5)');

  const rule = fs.readFileSync(project.path('src/no-unawaited-interpolation.ts'), 'utf8');
  project.write({
    'src/no-unawaited-interpolation.ts': rule
      .replace("messageId: 'pending'", "messageId: 'typo'")
      .replace('{ expressions, parent }', '{ expressions, parent, typo }'),
  });
  expect(project.bin('tsc').stdout.match(/error TS\d+: .*typo/g)).toHaveLength(2);
});
