/**
 * A literal has the kind of its primitive, and an enum member that of its value. `boolean` and enums are unions.
 * - `error`: the compiler could not work the type out, and treats it as `any`.
 * - `non-primitive`: the keyword `object`.
 * - `deferred`: depends on a type parameter, as `T[K]`, `keyof T` and an unresolved conditional type do.
 */
export type TypeKind =
  | 'any'
  | 'error'
  | 'unknown'
  | 'never'
  | 'void'
  | 'undefined'
  | 'null'
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'symbol'
  | 'object'
  | 'non-primitive'
  | 'union'
  | 'intersection'
  | 'type-parameter'
  | 'deferred';

/** In the order of testing, since an enum carries the flag of a union as well as that of a number. */
const FLAG_OF_KIND = [
  ['object', 'Object'],
  ['union', 'Union'],
  ['intersection', 'Intersection'],
  ['any', 'Any'],
  ['unknown', 'Unknown'],
  ['never', 'Never'],
  ['void', 'Void'],
  ['undefined', 'Undefined'],
  ['null', 'Null'],
  ['string', 'StringLike'],
  ['number', 'NumberLike'],
  ['bigint', 'BigIntLike'],
  ['boolean', 'BooleanLike'],
  ['symbol', 'ESSymbolLike'],
  ['non-primitive', 'NonPrimitive'],
  ['type-parameter', 'TypeParameter'],
] as const;

type TypeFlags = Readonly<Record<(typeof FLAG_OF_KIND)[number][1], number>>;

/** The flags have the same names in every compiler, but their values differ between versions. */
export function kindReader(names: TypeFlags): (type: { flags: number; intrinsicName?: string }) => TypeKind {
  const table = FLAG_OF_KIND.map(([kind, flag]) => ({ kind, mask: names[flag] }));
  const kinds = new Map<number, TypeKind>();
  return type => {
    const { flags } = type;
    let kind = kinds.get(flags);
    if (!kind) kinds.set(flags, (kind = table.find(({ mask }) => flags & mask)?.kind ?? 'deferred'));
    return kind === 'any' && type.intrinsicName !== 'any' ? 'error' : kind;
  };
}
