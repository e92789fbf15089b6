import path from 'node:path';
import { createFolder, reportsIn, run } from '@typeward/testing';
import { expect, it } from 'vitest';

const PACKAGES = path.join(__dirname, '../..');

function createProject(files: Record<string, string | object>) {
  const folder = createFolder(files);
  folder.link('node_modules/typescript-eslint', path.join(PACKAGES, 'compat'));
  folder.link('node_modules/@typescript-eslint/eslint-plugin', path.join(PACKAGES, 'compat-plugin'));
  folder.link('node_modules/@typescript-eslint/parser', path.join(PACKAGES, 'compat-parser'));
  folder.link('node_modules/eslint', path.join(PACKAGES, '../node_modules/eslint'));
  folder.link('node_modules/eslint-9', path.join(PACKAGES, '../node_modules/eslint-9'));
  folder.link('node_modules/@typescript/native', path.join(PACKAGES, '../node_modules/@typescript/native'));
  return folder;
}

const TSCONFIG = { compilerOptions: { strict: true, lib: ['es2022'], types: [] } };

it('gives the same objects through every entry, to import and require', () => {
  const { root } = createProject({
    'load.mjs': `import { createRequire } from 'node:module';
      import tseslint, { configs, plugin } from 'typescript-eslint';
      import whole from '@typescript-eslint/eslint-plugin';
      import { parseForESLint } from '@typescript-eslint/parser';
      import rules from '@typescript-eslint/eslint-plugin/use-at-your-own-risk/rules';
      import raw, { flatConfigs } from '@typescript-eslint/eslint-plugin/use-at-your-own-risk/raw-plugin';
      const required = createRequire(import.meta.url)('typescript-eslint');
      console.log(required.plugin === whole, plugin === whole, raw.plugin === whole, rules === whole.rules,
        flatConfigs['flat/strict'] === configs.strict, raw.parser === tseslint.parser, raw.parser.parseForESLint === parseForESLint);`,
  });
  expect(run(root, [process.execPath, 'load.mjs']).output).toBe('true true true true true true true\n');
});

it('loads no compiler for any rule that needs no types, and gives other rules no program', () => {
  const { root } = createProject({
    'tsconfig.json': TSCONFIG,
    'lint.cjs': `const { configs } = require('typescript-eslint');
      const probe = { create: context => (console.log(context.sourceCode.parserServices.program), {}) };
      const config = [...configs.all, { rules: configs.disableTypeChecked.rules }, { plugins: { own: { rules: { probe } } }, rules: { 'own/probe': 2 } }];
      const code = 'import { A } from "./b"; type B<T> = T; export let a: B<void> | A, b: any;';
      const messages = new (require('eslint').Linter)().verify(code, config, 'a.ts');
      console.log(messages.some(({ ruleId }) => ruleId === '@typescript-eslint/no-explicit-any'));
      console.log(Object.keys(require.cache).filter(file => /node_modules.(typescript|@typescript.native)[\\\\/](lib|dist)/.test(file)));`,
  });
  expect(run(root, [process.execPath, 'lint.cjs']).output).toBe('null\ntrue\n[]\n');
});

it('serves an eslintrc config', () => {
  const { root } = createProject({
    '.eslintrc.json': { root: true, extends: ['plugin:@typescript-eslint/recommended'] },
    'a.ts': 'export var a: any;',
  });
  const command = [process.execPath, 'node_modules/eslint-9/bin/eslint.js', '--format', 'json', 'a.ts'];
  // Only the published plugin has the parser beside it under that name.
  const env = { ESLINT_USE_FLAT_CONFIG: 'false', NODE_PATH: path.join(root, 'node_modules') };
  expect(reportsIn(run(root, command, env))).toEqual(['a.ts:1 @typescript-eslint/no-explicit-any', 'a.ts:1 no-var']);
});

const typedConfig = (parserOptions: object) => `import tseslint from 'typescript-eslint';
  export default tseslint.config(tseslint.configs.recommendedTypeChecked, tseslint.configs.cache, { languageOptions: { parserOptions: ${JSON.stringify(parserOptions)} } });`;

it('reads `project` from the folder of the ESLint config, and keeps the cache right', () => {
  const project = createProject({
    'eslint.config.mjs': typedConfig({ project: './tsconfig.json' }),
    'tsconfig.json': TSCONFIG,
    'src/a.ts': `import { save } from './b';\nsave();`,
    'src/b.ts': 'export declare function save(): void;',
  });
  const eslint = project.path('node_modules/eslint/bin/eslint.js');
  const lint = () => reportsIn(run(project.path('src'), [process.execPath, eslint, '--cache', '--format', 'json']));
  expect(lint()).toEqual([]);
  project.write({ 'src/b.ts': 'export declare function save(): Promise<void>;' });
  expect(lint()).toEqual(['a.ts:2 @typescript-eslint/no-floating-promises']);
});

it.for([
  [true, 'classic'],
  [{ EXPERIMENTAL_backend: 'tsgo' }, 'native'],
  [{ EXPERIMENTAL_backend: { type: 'tsgo' } }, 'native'],
] as const)('with the projectService %j, takes the %s engine', ([projectService, engine]) => {
  const { root } = createProject({
    'tsconfig.json': TSCONFIG,
    'a.ts': '',
    'parse.cjs': `const { parseForESLint } = require('@typescript-eslint/parser');
      const { services } = parseForESLint('', { filePath: __dirname + '/a.ts', projectService: ${JSON.stringify(projectService)} });
      console.log(services.typeward.bind().project.engine);`,
  });
  expect(run(root, [process.execPath, 'parse.cjs']).output).toBe(`${engine}\n`);
});
