import type { JSONSchema } from '@typescript-eslint/utils';

export interface Restriction {
  name?: string;
  group?: string[];
  regex?: string;
  caseSensitive?: boolean;
  allowTypeImports?: boolean;
}

export interface Restrictions {
  paths: Restriction[];
  patterns: Restriction[];
}

export type Options = (
  string | Restriction | { paths?: (string | Restriction)[]; patterns?: (string | Restriction)[] }
)[];

/** Each way to write the options, as lists of objects. */
export function restrictionsIn(options: Readonly<Options>): Restrictions {
  const [first] = options;
  const lists = typeof first === 'object' && !('name' in first) ? first : { paths: options };
  const { paths = [], patterns = [] } = lists as Partial<Record<keyof Restrictions, (string | Restriction)[]>>;
  // Plain patterns are one group, in which a later `!` takes back an earlier match.
  const group = patterns.filter(each => typeof each === 'string');
  return {
    paths: paths.map(each => (typeof each === 'string' ? { name: each } : each)),
    patterns: group.length > 0 ? [{ group }] : patterns.filter(each => typeof each !== 'string'),
  };
}

const strings = (description: string): JSONSchema.JSONSchema4 => ({
  type: 'array',
  items: { type: 'string' },
  description,
});

const COMMON: Record<string, JSONSchema.JSONSchema4> = {
  message: { type: 'string', minLength: 1, description: 'Advice to add to the report.' },
  importNames: strings('Restrict only these names.'),
  allowImportNames: strings('Restrict all names but these.'),
  allowTypeImports: { type: 'boolean', description: 'Allow what is imported or exported with `type`.' },
};

const PATHS: JSONSchema.JSONSchema4 = {
  type: 'array',
  uniqueItems: true,
  description: 'Modules that are restricted, by their exact names.',
  items: {
    anyOf: [
      { type: 'string' },
      {
        type: 'object',
        additionalProperties: false,
        required: ['name'],
        properties: { name: { type: 'string', description: 'The module.' }, ...COMMON },
      },
    ],
  },
};

const PATTERN: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: {
    group: strings('Modules, as the lines of a .gitignore file.'),
    regex: { type: 'string', description: 'Modules, as a regular expression.' },
    caseSensitive: { type: 'boolean', description: 'Tell capitals from small letters in the names of modules.' },
    importNamePattern: { type: 'string', description: 'Restrict only the names that match.' },
    allowImportNamePattern: { type: 'string', description: 'Restrict all names but those that match.' },
    ...COMMON,
  },
};

export const schema: JSONSchema.JSONSchema4 = {
  anyOf: [
    PATHS,
    {
      type: 'array',
      additionalItems: false,
      items: [
        {
          type: 'object',
          additionalProperties: false,
          properties: {
            paths: PATHS,
            patterns: {
              description: 'Modules that are restricted, by patterns.',
              anyOf: [
                { type: 'array', uniqueItems: true, items: { type: 'string' } },
                { type: 'array', uniqueItems: true, items: PATTERN },
              ],
            },
          },
        },
      ],
    },
  ],
};
