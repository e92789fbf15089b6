import { createFolder } from '@typeward/testing';
import { ESLint, type Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { afterAll, expect, it } from 'vitest';
import typeward from '../src';

afterAll(typeward.parser.clearCaches);

const CODE = `import { load } from './load';
load();
// eslint-disable-next-line @typescript-eslint/no-floating-promises
load();
(async () => { await load(); })();
export const text: string = JSON.parse('1');
export const isSet = [] ? 1 : 2;
`;

it('runs strictTypeChecked on our parser and rules, with the same options and disable comments', async () => {
  const folder = createFolder({
    'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2022'], types: [] } },
    'load.ts': 'export declare function load(): Promise<void>;',
    'a.ts': CODE,
  });
  const original = defineConfig(tseslint.configs.strictTypeChecked, {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: folder.root } },
    rules: { '@typescript-eslint/no-floating-promises': ['error', { ignoreIIFE: true }] },
  });
  const eslintWith = (overrideConfig: Linter.Config[]) =>
    new ESLint({ cwd: folder.root, overrideConfigFile: true, overrideConfig });
  const lint = async (eslint: ESLint) => {
    const [result] = await eslint.lintFiles('a.ts');
    return result?.messages.map(({ line, column, ruleId }) => `${line}:${column} ${ruleId}`);
  };
  const adopted = eslintWith(typeward.adopt(original));
  const reports = await lint(adopted);
  expect(reports).toEqual(await lint(eslintWith(original)));
  expect(reports).toEqual(
    expect.arrayContaining([
      '2:1 @typescript-eslint/no-floating-promises',
      '6:14 @typescript-eslint/no-unsafe-assignment',
    ]),
  );

  const { plugins, languageOptions } = await adopted.calculateConfigForFile('a.ts');
  expect(languageOptions.parser).toBe(typeward.parser);
  expect(plugins['@typescript-eslint'].rules['no-floating-promises']).toBe(
    typeward.plugin.rules['no-floating-promises'],
  );
  expect(original[0]?.languageOptions?.parser).toBe(tseslint.parser);

  folder.write({ 'load.ts': 'export declare function load(): number;' });
  expect(await lint(adopted)).not.toContain('2:1 @typescript-eslint/no-floating-promises');
});

it('reaches the inner parser of another, and leaves all else as it is', () => {
  const outer = { parseForESLint: () => ({}) };
  const inner = { ts: tseslint.parser, js: 'espree' };
  const config = { files: ['*.vue'], languageOptions: { parser: outer, parserOptions: { parser: inner } } };
  expect(typeward.adopt(config)).toEqual({
    files: ['*.vue'],
    languageOptions: { parser: outer, parserOptions: { parser: { ts: typeward.parser, js: 'espree' } } },
  });
  expect(() => typeward.adopt(undefined as never)).toThrow('takes a flat config');
});
