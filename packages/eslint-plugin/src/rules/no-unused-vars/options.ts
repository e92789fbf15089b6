import type { JSONSchema } from '@typescript-eslint/utils';

export interface Options {
  args?: 'after-used' | 'all' | 'none';
  argsIgnorePattern?: string;
  caughtErrors?: 'all' | 'none';
  caughtErrorsIgnorePattern?: string;
  destructuredArrayIgnorePattern?: string;
  enableAutofixRemoval?: { imports?: boolean };
  ignoreClassWithStaticInitBlock?: boolean;
  ignoreRestSiblings?: boolean;
  ignoreUsingDeclarations?: boolean;
  reportUsedIgnorePattern?: boolean;
  vars?: 'all' | 'local';
  varsIgnorePattern?: string;
}

export const PATTERN_OPTIONS = [
  'argsIgnorePattern',
  'caughtErrorsIgnorePattern',
  'destructuredArrayIgnorePattern',
  'varsIgnorePattern',
] as const;

export type PatternOption = (typeof PATTERN_OPTIONS)[number];

export const schema: JSONSchema.JSONSchema4 = {
  oneOf: [
    { type: 'string', enum: ['all', 'local'], description: 'Short for the option `vars`.' },
    {
      type: 'object',
      additionalProperties: false,
      properties: {
        args: {
          type: 'string',
          enum: ['all', 'after-used', 'none'],
          description: 'Which parameters must be used. If unset, those after the last used one.',
        },
        argsIgnorePattern: { type: 'string', description: 'A parameter whose name matches may go unused.' },
        caughtErrors: {
          type: 'string',
          enum: ['all', 'none'],
          description: 'Which `catch` bindings must be used. If unset, all.',
        },
        caughtErrorsIgnorePattern: {
          type: 'string',
          description: 'A `catch` binding whose name matches may go unused.',
        },
        destructuredArrayIgnorePattern: {
          type: 'string',
          description: 'An element of an array pattern whose name matches may go unused.',
        },
        enableAutofixRemoval: {
          type: 'object',
          additionalProperties: false,
          description: 'What `--fix` may remove.',
          properties: { imports: { type: 'boolean', description: 'Let `--fix` remove unused imports.' } },
        },
        ignoreClassWithStaticInitBlock: {
          type: 'boolean',
          description: 'A class with a `static {}` block may go unused.',
        },
        ignoreRestSiblings: {
          type: 'boolean',
          description: 'A property that is named to keep it out of a `...rest` may go unused.',
        },
        ignoreUsingDeclarations: { type: 'boolean', description: 'A resource held by `using` may go unused.' },
        reportUsedIgnorePattern: {
          type: 'boolean',
          description: 'Report a name that matches one of the patterns, yet is used.',
        },
        vars: {
          type: 'string',
          enum: ['all', 'local'],
          description: "With `local`, a script's globals may go unused.",
        },
        varsIgnorePattern: { type: 'string', description: 'Any other declaration whose name matches may go unused.' },
      },
    },
  ],
};
