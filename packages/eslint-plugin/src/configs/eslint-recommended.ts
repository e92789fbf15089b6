import type { Linter } from 'eslint';

/** Core rules whose faults the compiler reports by itself. */
const CHECKED_BY_THE_COMPILER = [
  'constructor-super',
  'getter-return',
  'no-class-assign',
  'no-const-assign',
  'no-dupe-args',
  'no-dupe-class-members',
  'no-dupe-keys',
  'no-func-assign',
  'no-import-assign',
  'no-new-native-nonconstructor',
  'no-new-symbol',
  'no-obj-calls',
  'no-redeclare',
  'no-setter-return',
  'no-this-before-super',
  'no-undef',
  'no-unreachable',
  'no-unsafe-negation',
  'no-with',
];

/** Core rules that ask for forms to which the compiler gives better types. */
const BETTER_TYPED = ['no-var', 'prefer-const', 'prefer-rest-params', 'prefer-spread'];

export const ESLINT_RECOMMENDED: Linter.Config = {
  name: 'typeward/eslintRecommended',
  files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
  rules: {
    ...Object.fromEntries(CHECKED_BY_THE_COMPILER.map(name => [name, 'off'] as const)),
    ...Object.fromEntries(BETTER_TYPED.map(name => [name, 'error'] as const)),
  },
};
