import type { JSONSchema } from '@typescript-eslint/utils';
import naturalCompare from 'natural-compare';
import { ALL_GROUPS, TYPE_GROUPS } from './groups';

/** For each order, whether a name may not follow the one before it. */
export const IS_MISPLACED = {
  alphabetically: (name, before) => name < before,
  'alphabetically-case-insensitive': (name, before) => name.toLowerCase() < before.toLowerCase(),
  'as-written': () => false,
  natural: (name, before) => naturalCompare(name, before) < 0,
  'natural-case-insensitive': (name, before) => naturalCompare(name.toLowerCase(), before.toLowerCase()) < 0,
} satisfies Record<string, (name: string, before: string) => boolean>;

type GroupOrder = readonly (string | readonly string[])[] | 'never';

export interface Ordering {
  readonly memberTypes?: GroupOrder;
  readonly optionalityOrder?: 'optional-first' | 'required-first';
  readonly order?: keyof typeof IS_MISPLACED;
}

export type Place = 'classes' | 'classExpressions' | 'interfaces' | 'typeLiterals';
export type Options = Partial<Record<Place | 'default', Ordering | GroupOrder>>;

export function orderingAt(options: Options, place: Place): Ordering {
  const given = options[place] ?? options.default ?? 'never';
  return given === 'never' || Array.isArray(given) ? { memberTypes: given as GroupOrder } : (given as Ordering);
}

function orderingSchema(groups: 'group' | 'typeGroup', description: string): JSONSchema.JSONSchema4 {
  const group = { $ref: `#/items/0/$defs/${groups}` };
  const orders: JSONSchema.JSONSchema4[] = [
    { type: 'string', enum: ['never'] },
    { type: 'array', items: { oneOf: [group, { type: 'array', items: group }] } },
  ];
  const properties: Record<keyof Ordering, JSONSchema.JSONSchema4> = {
    memberTypes: { oneOf: orders, description: 'The groups in their order. Those in an inner list may mix.' },
    optionalityOrder: {
      type: 'string',
      enum: ['optional-first', 'required-first'],
      description: 'Whether optional members come first or last.',
    },
    order: { type: 'string', enum: Object.keys(IS_MISPLACED), description: 'The order of names within a group.' },
  };
  return { description, oneOf: [...orders, { type: 'object', additionalProperties: false, properties }] };
}

export const SCHEMA: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  $defs: { group: { type: 'string', enum: ALL_GROUPS }, typeGroup: { type: 'string', enum: TYPE_GROUPS } },
  properties: {
    default: orderingSchema('group', 'The ordering wherever no other option sets one.'),
    classes: orderingSchema('group', 'The ordering in class declarations.'),
    classExpressions: orderingSchema('group', 'The ordering in class expressions.'),
    interfaces: orderingSchema('typeGroup', 'The ordering in interfaces.'),
    typeLiterals: orderingSchema('typeGroup', 'The ordering in object types.'),
  },
};
