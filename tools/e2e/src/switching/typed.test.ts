import { reportsIn, run } from '@typeward/testing';
import { expect, it } from 'vitest';
import { INSTALLED_AS } from '../../../build/src/stand-ins';
import { install, tarballs } from '../consumer';

const GOOD = `import { defineConfig } from 'eslint/config';
import tseslint, { type Config, type ConfigArray, type ConfigWithExtends, type FlatConfig } from 'typescript-eslint';
import plugin from '@typescript-eslint/eslint-plugin';
import rules from '@typescript-eslint/eslint-plugin/use-at-your-own-risk/rules';
import raw from '@typescript-eslint/eslint-plugin/use-at-your-own-risk/raw-plugin';
import * as parser from '@typescript-eslint/parser';

const parserOptions: parser.ParserOptions = { projectService: { EXPERIMENTAL_backend: 'tsgo' }, ecmaVersion: 'latest', ecmaFeatures: { jsx: true } };
const own: FlatConfig.Config = { rules: plugin.configs.recommended.rules, languageOptions: { parser, parserOptions } };
const typed: ConfigWithExtends = { files: [tseslint.globs.ts], extends: [tseslint.configs.strictTypeChecked, own] };
const list: ConfigArray = tseslint.config(typed, ...tseslint.configs.stylistic, tseslint.configs.cache, own);
export const whole: Config = [...list, own];
export const defaults = rules['unbound-method'].defaultOptions;
export default defineConfig(list, tseslint.configs.base, raw.flatConfigs['flat/strict'], {
  languageOptions: { parser: tseslint.parser },
  plugins: { a: tseslint.plugin, b: plugin },
});
`;

it.for([
  ['5.4.5', 'preserve'],
  ['7.1.2', 'nodenext'],
] as const)('the stand-ins have types and lint on TypeScript %s', ([typescript, module]) => {
  const standIns = Array.from(INSTALLED_AS, ([name, alias]) => [alias, `file:${tarballs()[name]}`]);
  const project = install({
    manager: 'pnpm',
    dependencies: { ...Object.fromEntries(standIns), typescript, eslint: '10.17.0' },
  });
  project.write({
    'good.mts': GOOD,
    'good.cts': GOOD,
    'bad.mts': `import tseslint from 'typescript-eslint';\ntseslint.configs.recomended;\nPromise.resolve();`,
    'tsconfig.json': {
      compilerOptions: { strict: true, noEmit: true, module, target: 'es2022', lib: ['es2022'], types: [] },
    },
    'eslint.config.js': `import tseslint from 'typescript-eslint';\nexport default tseslint.configs.recommendedTypeCheckedOnly;`,
  });
  const { output } = run(project.root, [process.execPath, 'node_modules/typescript/bin/tsc', '--pretty', 'false']);
  expect(output.match(/^\S+\(\d+/gm), output).toEqual(['bad.mts(2']);
  expect(reportsIn(project.bin('eslint', '--format', 'json', 'bad.mts'))).toEqual([
    'bad.mts:3 @typescript-eslint/no-floating-promises',
  ]);
});
