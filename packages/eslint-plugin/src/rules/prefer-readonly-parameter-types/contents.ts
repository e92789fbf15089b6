import { type Checker, hasMembers, type Type, type TypeKind, type TypeSymbol } from '@typeward/type-utils';
import type { AllowList } from '../../options/allow-list';

/** A type that a value holds or can be. */
export interface Content {
  readonly type: Type;
  /** How code gets there, such as `.lines` or `[index]`. Empty for a member of a union or an intersection. */
  readonly step: string;
  /** The declaration that the step is taken in. */
  readonly holder?: TypeSymbol | undefined;
}

/** One level of a type: the step to something that can be assigned, or else what there is to look into. */
interface Level {
  readonly writable?: string;
  readonly contents: readonly Content[];
}

const PRIMITIVES = new Set<TypeKind>(['string', 'number', 'bigint', 'boolean', 'symbol']);
const ELEMENT = '[index]';

const levelOf = (types: readonly Type[]): Level => ({ contents: types.map(type => ({ type, step: '' })) });

export function contentsOf(checker: Checker, type: Type, allow: AllowList, treatMethodsAsReadonly: boolean): Level {
  const kind = checker.kindOf(type);
  if (kind === 'union') return levelOf(allow.isEmpty ? checker.membersOf(type) : unlistedMembers(checker, type, allow));
  const branches = kind === 'deferred' ? checker.branchesOf(type) : [];
  if ((!hasMembers(checker, type) && branches.length === 0) || allow.matchesType(type)) return levelOf([]);
  if (kind === 'deferred') return levelOf(branches);
  // A mapped type over a generic list, such as `Readonly<Args>`, is a list only in its apparent type.
  if (kind === 'object')
    return objectLevel(checker, checker.isAnonymous(type) ? checker.apparentType(type) : type, treatMethodsAsReadonly);
  const parts = checker.membersOf(type).map(part => checker.constraintOf(part) ?? part);
  // A branded primitive is a primitive at run time, whatever its brand looks like.
  return levelOf(parts.some(part => PRIMITIVES.has(checker.kindOf(part))) ? [] : parts);
}

/** For a conditional member the list gives back its constraint, so that member is kept to be opened later. */
function unlistedMembers(checker: Checker, union: Type, allow: AllowList): Type[] {
  const unmatched = new Set(allow.unmatchedTypes(union));
  return checker.membersOf(union).filter(member => unmatched.has(member) || checker.branchesOf(member).length > 0);
}

function objectLevel(checker: Checker, type: Type, treatMethodsAsReadonly: boolean): Level {
  const holder = checker.symbolOf(type);
  const elements = checker.isArray(type)
    ? checker.typeArguments(type).slice(0, 1)
    : checker.tupleElements(type)?.map(element => element.type);
  if (elements) {
    if (!checker.isReadonlyList(type)) return { writable: ELEMENT, contents: [] };
    return { contents: elements.map(element => ({ type: element, step: ELEMENT, holder })) };
  }

  const properties = checker.properties(type).filter(property => checker.keyKindOf(property) !== 'private');
  const stepTo = (property: TypeSymbol): string =>
    checker.keyKindOf(property) === 'symbol' ? '[symbol]' : `.${checker.nameOf(property)}`;
  const writable = properties.find(
    property =>
      !(treatMethodsAsReadonly && checker.isDeclaredAsMethod(property)) && !checker.isReadonlyProperty(type, property),
  );
  if (writable) return { writable: stepTo(writable), contents: [] };
  const indexes = checker.indexSignatures(type);
  if (indexes.some(({ isReadonly }) => !isReadonly)) return { writable: '[key]', contents: [] };

  // What a symbol keys is a brand or a protocol, such as the writable object under an array's `Symbol.unscopables`.
  const data = properties.filter(
    property => checker.keyKindOf(property) === 'name' && !checker.isDeclaredAsMethod(property),
  );
  return {
    contents: [
      ...data.map(property => ({ type: checker.typeOfSymbol(property), step: stepTo(property), holder })),
      ...indexes.map(({ value }) => ({ type: value, step: '[key]', holder })),
    ],
  };
}
