import type { TypeOrValueSpecifier } from '@typeward/type-utils';
import type { JSONSchema } from '@typescript-eslint/utils';
import { type Format, FORMATS } from './formats';
import { type Modifier, MODIFIERS, type Selector, SELECTORS } from './selectors';
import { TYPE_KEYWORDS, type TypeKeyword } from './type-tests';

const UNDERSCORE_MODES = ['forbid', 'allow', 'require', 'requireDouble', 'allowDouble', 'allowSingleOrDouble'] as const;

export type UnderscoreMode = (typeof UNDERSCORE_MODES)[number];

export interface Pattern {
  readonly regex: string;
  readonly match: boolean;
}

/** One of the rule's options: which names it is about, and what it demands of them. */
export interface Entry {
  readonly selector: Selector | readonly Selector[];
  readonly modifiers?: readonly Modifier[];
  // eslint-disable-next-line typeward/no-redundant-type-constituents -- The keywords are there for the reader.
  readonly types?: readonly (TypeKeyword | TypeOrValueSpecifier)[];
  readonly filter?: string | Pattern;
  readonly leadingUnderscore?: UnderscoreMode;
  readonly trailingUnderscore?: UnderscoreMode;
  readonly prefix?: readonly string[];
  readonly suffix?: readonly string[];
  readonly custom?: Pattern;
  readonly format: readonly Format[] | null;
  readonly failureMessage?: string;
}

/** Not in `meta.defaultOptions`: ESLint would merge each of them into the user's entry of the same position. */
export const DEFAULT_ENTRIES: readonly Entry[] = [
  { selector: 'default', format: ['camelCase'], leadingUnderscore: 'allow', trailingUnderscore: 'allow' },
  { selector: 'import', format: ['camelCase', 'PascalCase'] },
  {
    selector: 'variable',
    format: ['camelCase', 'UPPER_CASE'],
    leadingUnderscore: 'allow',
    trailingUnderscore: 'allow',
  },
  { selector: 'typeLike', format: ['PascalCase'] },
];

type Schema = JSONSchema.JSONSchema4;

const choice = (values: readonly string[]): JSONSchema.JSONSchema4StringSchema => ({
  type: 'string',
  enum: [...values],
});
const listOf = (items: Schema): JSONSchema.JSONSchema4ArraySchema => ({ type: 'array', items });

const TEXT: Schema = { type: 'string', minLength: 1 };
const SELECTOR = choice(Object.keys(SELECTORS));
const PATTERN: Schema = {
  type: 'object',
  additionalProperties: false,
  required: ['regex', 'match'],
  properties: {
    regex: { type: 'string', description: 'A regular expression, which is compiled with the `u` flag.' },
    match: { type: 'boolean', description: 'Whether the name must match it, or must not.' },
  },
};

/** Whether modifiers and `types` suit an entry's selector is left to `compile`, which can say what is wrong. */
export const SCHEMA: Schema = listOf({
  type: 'object',
  additionalProperties: false,
  required: ['selector', 'format'],
  properties: {
    selector: { description: 'The kinds of name that the entry is about.', oneOf: [SELECTOR, listOf(SELECTOR)] },
    modifiers: { description: 'Only names that have all of these.', ...listOf(choice(MODIFIERS)) },
    types: {
      description: 'Only names whose type is one of these keywords, or matches one of these specifiers.',
      type: 'array',
      tsType: `(${TYPE_KEYWORDS.map(keyword => `'${keyword}'`).join(' | ')} | TypeOrValueSpecifier)[]`,
    } as Schema,
    filter: { description: 'Only names that pass this regular expression, before trimming.', oneOf: [TEXT, PATTERN] },
    leadingUnderscore: { description: 'What to do about underscores at the start.', ...choice(UNDERSCORE_MODES) },
    trailingUnderscore: { description: 'What to do about underscores at the end.', ...choice(UNDERSCORE_MODES) },
    prefix: { description: 'The name must start with one of these.', ...listOf(TEXT) },
    suffix: { description: 'The name must end with one of these.', ...listOf(TEXT) },
    custom: { description: 'A regular expression that the trimmed name must pass.', ...PATTERN },
    format: {
      description: 'The trimmed name must have one of these formats; `null` accepts any.',
      oneOf: [listOf(choice(Object.keys(FORMATS))), { type: 'null' }],
    },
    failureMessage: { description: "Text to add to the entry's reports.", type: 'string' },
  },
});
