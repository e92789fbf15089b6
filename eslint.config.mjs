import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typeward from './packages/typeward/dist/index.js';

/** Each package may import those after it. `migrate` stands apart, and only `typeward` imports it. */
const LAYERS = ['typeward', 'eslint-plugin', 'rule-tester', 'parser', 'parser-services', 'type-utils'];

const UNTYPED_IN_TESTS = [
  'no-base-to-string',
  'no-explicit-any',
  'no-meaningless-void-operator',
  'no-non-null-assertion',
  'no-unsafe-argument',
  'no-unsafe-assignment',
  'no-unsafe-call',
  'no-unsafe-member-access',
  'no-unsafe-return',
  'restrict-plus-operands',
  'unbound-method',
];

function mayImport(folder, allowed) {
  const packages = ['typeward', '@typeward/*', ...allowed.map(name => `!@typeward/${name}`)];
  const patterns = [
    {
      group: packages.map(name => (name === 'typeward' ? '/typeward' : name)),
      message: 'Imports point one way: see docs/architecture.md.',
    },
    {
      regex: `^(\\.\\./)+(${[...LAYERS, 'migrate', 'compat[\\w-]*'].join('|')})/(src|dist)`,
      message: 'Import a package by its name.',
    },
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
  globalIgnores(['**/dist/', '.bench/', '.nx/', 'examples/service/', 'examples/monorepo/']),
  js.configs.recommended,
  typeward.configs.strict,
  typeward.configs.eslintRecommended,
  { languageOptions: { parserOptions: { engine: 'native' } } },
  { files: ['**/*.{ts,mts}'], rules: { 'no-unused-vars': 'off' } },
  {
    files: ['**/*.{ts,mts}'],
    extends: [typeward.configs.strictTypeChecked, typeward.configs.stylisticTypeChecked],
    rules: {
      // We write `node.type` as a string. Its enum is in a package that does not load beside every TypeScript.
      'typeward/no-unsafe-enum-assignment': 'off',
      'typeward/no-unsafe-enum-comparison': 'off',
      // It asks for the `!` that no-non-null-assertion forbids.
      'typeward/non-nullable-type-assertion-style': 'off',
      'typeward/prefer-nullish-coalescing': [
        'error',
        { ignoreBooleanCoercion: true, ignoreMixedLogicalExpressions: true, ignorePrimitives: { boolean: true } },
      ],
      'typeward/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidOperator: true, ignoreVoidReturningFunctions: true },
      ],
      'typeward/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'typeward/restrict-template-expressions': ['error', { allowNumber: true, allowBoolean: true }],
    },
  },
  {
    // Tests have no type annotations.
    files: ['**/*.test.ts', '**/test/**/*.ts'],
    rules: Object.fromEntries(UNTYPED_IN_TESTS.map(name => [`typeward/${name}`, 'off'])),
  },
  {
    files: ['examples/plugin/**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { __dirname: 'readonly' } },
  },
  {
    // Its own tsconfig expects our packages to be installed.
    files: ['examples/plugin/**'],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
  },
  {
    // Its packages find each other only once it is installed.
    files: ['examples/monorepo/packages/**'],
    languageOptions: { parserOptions: { warnOnUnresolvedImports: false } },
    rules: { 'typeward/no-unsafe-call': 'off' },
  },
  {
    // Its bugs are what the demo finds.
    files: ['examples/service/src/**'],
    rules: Object.fromEntries(Object.keys(typeward.plugin.rules).map(name => [`typeward/${name}`, 'off'])),
  },
  LAYERS.map((folder, index) => mayImport(folder, [...LAYERS.slice(index + 1), ...(index === 0 ? ['migrate'] : [])])),
  mayImport('migrate', []),
  mayImport('compat', ['compat-plugin', 'compat-parser']),
  mayImport('compat-plugin', ['compat-parser', ...LAYERS.slice(1)]),
  mayImport('compat-parser', ['parser']),
);
