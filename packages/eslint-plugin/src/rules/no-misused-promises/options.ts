import type { JSONSchema } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';

export type FlagUnions = 'all' | 'none' | 'strict';

const VOID_PLACES = {
  arguments: 'Check the arguments of calls, of `new` and of tagged templates.',
  attributes: 'Check the attributes and children of JSX elements.',
  indexSignatures: 'Check the members to which a void-returning index signature applies.',
  inheritedMethods: 'Check the members that override or implement a void-returning one.',
  properties: 'Check the members of object literals, and the initializers of class fields.',
  returns: 'Check the functions that are returned or yielded.',
  variables: 'Check variables, assignments, default values and `using`.',
};

export type VoidPlace = keyof typeof VOID_PLACES;

export interface Options {
  readonly allowNeverRejecting: boolean;
  readonly checksConditionals: boolean | { readonly flagUnions?: FlagUnions };
  readonly checksSpreads: boolean;
  readonly checksVoidReturn: boolean | Readonly<Partial<Record<VoidPlace, boolean>>>;
}

/** What a check knows. It has no `report`: a check gives its faults back. */
export interface Context extends AnalysisContext {
  readonly options: readonly [Options];
}

export const DEFAULT_OPTIONS: Options = {
  allowNeverRejecting: false,
  checksConditionals: true,
  checksSpreads: true,
  checksVoidReturn: true,
};

export const OPTIONS_SCHEMA: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: {
    allowNeverRejecting: {
      type: 'boolean',
      description: 'Allow a function whose promise provably cannot reject where a void-returning one is expected.',
    },
    checksConditionals: {
      description: 'Report a promise that is tested for truth, and a promise-returning predicate.',
      oneOf: [
        { type: 'boolean', description: 'Whether to check conditions.' },
        {
          type: 'object',
          description: 'Check conditions, with these settings.',
          additionalProperties: false,
          properties: {
            flagUnions: {
              type: 'string',
              enum: ['all', 'strict', 'none'],
              description:
                'Which unions of a promise and something else to report: `none` (the default), `all`, or with ' +
                '`strict` those of the form `T | Promise<T>`.',
            },
          },
        },
      ],
    },
    checksSpreads: { type: 'boolean', description: 'Report a promise that is spread with `...`.' },
    checksVoidReturn: {
      description: 'Report a promise-returning function where a void-returning one is expected.',
      oneOf: [
        { type: 'boolean', description: 'Whether to check every such place.' },
        {
          type: 'object',
          description: 'Check every such place but those that are set to `false`.',
          additionalProperties: false,
          properties: Object.fromEntries(
            Object.entries(VOID_PLACES).map(([name, description]) => [name, { type: 'boolean', description }]),
          ),
        },
      ],
    },
  },
};

export function checksPlace({ checksVoidReturn }: Options, place: VoidPlace): boolean {
  return typeof checksVoidReturn === 'boolean' ? checksVoidReturn : (checksVoidReturn[place] ?? true);
}

export function unionsToFlag({ checksConditionals }: Options): FlagUnions {
  return typeof checksConditionals === 'boolean' ? 'none' : (checksConditionals.flagUnions ?? 'none');
}
