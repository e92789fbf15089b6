/** From the lightest to the heaviest, when two entries for one selector both match a name. */
export const MODIFIERS = [
  'const',
  'readonly',
  'static',
  'public',
  'protected',
  'private',
  '#private',
  'abstract',
  'destructured',
  'global',
  'exported',
  'unused',
  'requiresQuotes',
  'override',
  'async',
  'default',
  'namespace',
  'inherited',
] as const;

export type Modifier = (typeof MODIFIERS)[number];

interface KindFacts {
  /** What messages call it. */
  readonly label: string;
  readonly modifiers: readonly Modifier[];
  /** Whether `types` applies to it. */
  readonly isTyped?: true;
}

const MEMBER = ['public', 'requiresQuotes', 'inherited'] as const;
const CLASS_MEMBER = [...MEMBER, 'protected', 'private', '#private', 'static', 'abstract', 'override'] as const;
const TYPE = ['exported', 'unused'] as const;

const KIND_FACTS = {
  variable: {
    label: 'variable',
    modifiers: ['const', 'destructured', 'global', 'exported', 'unused', 'async'],
    isTyped: true,
  },
  function: { label: 'function', modifiers: ['global', 'exported', 'unused', 'async'] },
  parameter: { label: 'parameter', modifiers: ['destructured', 'unused'], isTyped: true },
  parameterProperty: {
    label: 'parameter property',
    modifiers: ['public', 'protected', 'private', 'readonly', 'override', 'inherited'],
    isTyped: true,
  },
  classProperty: { label: 'class property', modifiers: [...CLASS_MEMBER, 'readonly'], isTyped: true },
  objectLiteralProperty: { label: 'property', modifiers: MEMBER, isTyped: true },
  typeProperty: { label: 'type property', modifiers: [...MEMBER, 'readonly'], isTyped: true },
  classMethod: { label: 'class method', modifiers: [...CLASS_MEMBER, 'readonly', 'async'] },
  objectLiteralMethod: { label: 'method', modifiers: [...MEMBER, 'async'] },
  typeMethod: { label: 'type method', modifiers: MEMBER },
  classicAccessor: { label: 'accessor', modifiers: CLASS_MEMBER, isTyped: true },
  autoAccessor: { label: 'auto-accessor', modifiers: CLASS_MEMBER, isTyped: true },
  enumMember: { label: 'enum member', modifiers: ['requiresQuotes'] },
  class: { label: 'class', modifiers: [...TYPE, 'abstract'] },
  interface: { label: 'interface', modifiers: TYPE },
  typeAlias: { label: 'type alias', modifiers: TYPE },
  enum: { label: 'enum', modifiers: TYPE },
  typeParameter: { label: 'type parameter', modifiers: ['unused'] },
  import: { label: 'import', modifiers: ['default', 'namespace'] },
} as const satisfies Record<string, KindFacts>;

/** An individual selector. Each name in the code is of exactly one kind. */
export type Kind = keyof typeof KIND_FACTS;

export const KINDS: Readonly<Record<Kind, KindFacts>> = KIND_FACTS;

const ALL_KINDS = Object.keys(KINDS) as Kind[];
const PROPERTIES = ['classProperty', 'objectLiteralProperty', 'typeProperty'] as const;
const METHODS = ['classMethod', 'objectLiteralMethod', 'typeMethod'] as const;
const ACCESSORS = ['classicAccessor', 'autoAccessor'] as const;

/** From the most specific to the least. `accessor` comes after `memberLike`, as it does in typescript-eslint. */
const GROUPS = {
  property: PROPERTIES,
  method: METHODS,
  variableLike: ['variable', 'function', 'parameter'],
  typeLike: ['class', 'interface', 'typeAlias', 'enum', 'typeParameter'],
  memberLike: [...PROPERTIES, ...METHODS, ...ACCESSORS, 'parameterProperty', 'enumMember'],
  accessor: ACCESSORS,
  default: ALL_KINDS,
} as const;

export type Selector = Kind | keyof typeof GROUPS;

/** The kinds that each selector covers, from the most specific selector to the least. */
export const SELECTORS = {
  ...Object.fromEntries(ALL_KINDS.map(kind => [kind, [kind]])),
  ...GROUPS,
} as Readonly<Record<string, readonly Kind[]>> as Readonly<Record<Selector, readonly Kind[]>>;

/** The modifiers that an entry with this one selector may ask for. */
export function modifiersOf(selector: Selector): Modifier[] {
  const possible = SELECTORS[selector].flatMap(kind => KINDS[kind].modifiers);
  // No property is async, but configs written for typescript-eslint may say so.
  if (selector === 'property') possible.push('async');
  return MODIFIERS.filter(modifier => possible.includes(modifier));
}
