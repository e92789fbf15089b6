/* Reads of an array or a record, which can give `undefined` though their type does not say so. */
import type { TypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, isNullish, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { memberChainOf, receiverOf } from '../../ast/member-chains';
import { type Keyed, staticKey } from '../../ast/static-keys';
import { isArrayOrTuple } from '../../conditions/places';

/** `list[i]`, unless a literal picks an element of a tuple. */
export function isArrayLookup(types: TypeServices, node: TSESTree.Node): boolean {
  if (node.type !== 'MemberExpression' || !node.computed) return false;
  const { checker } = types;
  const { property } = node;
  return alternatives(checker, types.typeAt(node.object)).some(type => {
    if (!isArrayOrTuple(checker, type)) return false;
    if (checker.isArray(type) || property.type !== 'Literal') return true;
    const [first, second] = checker.tupleElements(type) ?? [];
    // `[...Items]` is an array in all but name.
    return first?.kind === 'variadic' && !second;
  });
}

/** Whether a chain holds `list[i]?.`, after which all of it may be `undefined`. */
export function followsArrayLookup(types: TypeServices, node: TSESTree.Node): boolean {
  return memberChainOf(node).links.some(link => link.optional && isArrayLookup(types, receiverOf(link)));
}

/** Whether a key is answered by an index signature, and not by a property. */
export function isIndexed(checker: Checker, holder: Type, keys: readonly (string | undefined)[]): boolean {
  return alternatives(checker, holder).some(type => {
    if (isNullish(checker, type)) return false;
    const object = checker.apparentType(type);
    if (keys.every(key => key !== undefined && checker.property(object, key))) return false;
    // A record with generic keys has no signature yet.
    return checker.indexSignatures(object).length > 0 || checker.properties(object).length === 0;
  });
}

/** The names that a member access or a pattern may read; `undefined` stands for any other. */
export function keysOf(types: TypeServices, node: Keyed): (string | undefined)[] {
  if (!node.computed) return [staticKey(node)];
  const { checker } = types;
  const key = types.typeAt('key' in node ? node.key : node.property);
  return alternatives(checker, key).map(type => checker.literalValue(type)?.toString());
}
