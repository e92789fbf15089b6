import type { Checker, Type } from '../checker';
import { isNullish, unionMembers } from './structure';

/** A type such as `type Nest<T> = [T, Nest<T[]>?]` is new at every level, so only a limit ends a walk over it. */
const MOST_PAIRS = 200;

type Pair = readonly [source: Type, target: Type];

/**
 * Whether `test` holds for a value's type and its slot's, or for what both hold in the same place: the arguments of one
 * generic type, or the elements of lists. It looks through `| undefined`, and from a container to its readonly form.
 *
 * @param further More pairs to look at, such as the properties that both have.
 */
export function someHeldPair(
  checker: Checker,
  [source, target]: Pair,
  test: (source: Type, target: Type) => boolean,
  further?: (source: Type, target: Type) => readonly Pair[],
): boolean {
  const pairs: Pair[] = [[source, target]];
  for (const [from, to] of pairs) {
    if (from === to) continue;
    if (test(from, to)) return true;
    if (pairs.length >= MOST_PAIRS) continue;
    for (const pair of [...heldPairs(checker, from, to), ...(further?.(from, to) ?? [])]) {
      const isNew = !pairs.some(([one, other]) => one === pair[0] && other === pair[1]);
      if (isNew && pairs.length < MOST_PAIRS) pairs.push(pair);
    }
  }
  return false;
}

function onlyObject(checker: Checker, type: Type): Type | undefined {
  const [only, other] = unionMembers(checker, type).filter(member => !isNullish(checker, member));
  return only && !other && checker.kindOf(only) === 'object' ? only : undefined;
}

function heldPairs(checker: Checker, source: Type, target: Type): Pair[] {
  const from = onlyObject(checker, source);
  const given = from ? checker.typeArguments(from) : [];
  const to = given.length > 0 ? onlyObject(checker, target) : undefined;
  if (!from || !to || from === to) return [];
  const wanted = checker.typeArguments(to);
  const [element] = wanted;
  if (!element) return [];
  if (checker.genericOf(from) !== checker.genericOf(to)) {
    const elements = checker.tupleElements(from);
    if (elements && checker.isArray(to))
      return elements.filter(({ kind }) => kind !== 'variadic').map(({ type }) => [type, element]);
    const areAlike = elements
      ? checker.tupleElements(to)?.length === elements.length
      : builtInName(checker, to) === `Readonly${builtInName(checker, from)}`;
    if (!areAlike) return [];
  }
  return given.flatMap((type, index): Pair[] => (wanted[index] ? [[type, wanted[index]]] : []));
}

function builtInName(checker: Checker, type: Type): string {
  const symbol = checker.symbolOf(type);
  return symbol && checker.isBuiltIn(symbol) ? checker.nameOf(symbol) : '';
}
