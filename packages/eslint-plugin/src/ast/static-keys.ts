import { getStaticValue } from '@eslint-community/eslint-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { skipWrappers } from './wrappers';

/** A member access, or a member of a class, interface, type literal, object literal or pattern. */
export type Keyed = TSESTree.MemberExpression | { readonly key: TSESTree.Node; readonly computed: boolean };

/**
 * The name that a member access reads or a member declares: `then` for `p.then`, `p['then']` and `{ 'then': f }`. A
 * private name keeps its `#`. A symbol, or a key that is known only at run time, has none.
 *
 * @param sourceCode With it, constants are followed too, as in `const key = 'then'; p[key]`.
 */
export function staticKey(node: Keyed, sourceCode?: TSESLint.SourceCode): string | undefined {
  const key = skipWrappers('key' in node ? node.key : node.property);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier' && !node.computed) return key.name;
  if (key.type === 'Literal') return String(key.value);
  const evaluate = getStaticValue as (node: object, scope?: object) => { value: unknown } | null;
  const value = evaluate(key, sourceCode?.getScope(key))?.value;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
