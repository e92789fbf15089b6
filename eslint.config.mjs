import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import typeward from './packages/typeward/dist/index.js';

/** Each package may import those after it. `migrate` stands apart, and only `typeward` imports it. */
const LAYERS = ['typeward', 'eslint-plugin', 'rule-tester', 'parser', 'parser-services', 'type-utils'];

function mayImport(folder, allowed) {
  const packages = ['typeward', '@typeward/*', ...allowed.map(name => `!@typeward/${name}`)];
  const patterns = [
    {
      group: packages.map(name => (name === 'typeward' ? '/typeward' : name)),
      message: 'Imports point one way: see docs/architecture.md.',
    },
    { regex: `^(\\.\\./)+(${[...LAYERS, 'migrate'].join('|')})/(src|dist)`, message: 'Import a package by its name.' },
    {
      group: ['/typescript', '@typescript/native', '@typescript-eslint/utils'],
      allowTypeImports: true,
      message: 'Only its types are there beside every TypeScript.',
    },
  ];
  return {
    files: [`packages/${folder}/src/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  // These two examples have configs of their own. `.ci/run` lints them with this one too.
  globalIgnores(['**/dist/', '.bench/', '.nx/', 'examples/service/', 'examples/monorepo/', 'examples/plugin/src/']),
  js.configs.recommended,
  typeward.configs.strict,
  { languageOptions: { parserOptions: { engine: 'native' } } },
  {
    files: ['**/*.{ts,mts}'],
    // The compiler checks what these core rules would, and knows about types and overloads.
    extends: [tseslint.configs.eslintRecommended],
    rules: { 'no-unused-vars': 'off' },
  },
  {
    files: ['{packages,tools}/*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    plugins: { '@typescript-eslint': tseslint.plugin },
    rules: { '@typescript-eslint/no-explicit-any': 'error', 'no-new-func': 'error' },
  },
  { files: ['examples/plugin/**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  {
    // Its bugs are what the demo finds.
    files: ['examples/service/src/**'],
    rules: Object.fromEntries(Object.keys(typeward.plugin.rules).map(name => [`typeward/${name}`, 'off'])),
  },
  LAYERS.map((folder, index) => mayImport(folder, [...LAYERS.slice(index + 1), ...(index === 0 ? ['migrate'] : [])])),
  mayImport('migrate', []),
);
