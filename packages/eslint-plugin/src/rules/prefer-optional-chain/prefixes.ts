import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { descendantsOf } from '../../ast/descendants';
import { haveSameTokens, type Link, memberChainOf } from '../../ast/member-chains';

/** What gives another value, or has an effect, each time it is evaluated. */
const UNREPEATABLE =
  /^(?:(?:Array|ArrowFunction|Assignment|Class|Function|New|Object|Update|Yield)Expression|JSXElement|JSXFragment)$/;

function isSameValue(sourceCode: TSESLint.SourceCode, one: TSESTree.Node, other: TSESTree.Node | undefined): boolean {
  if (one.type !== other?.type) return false;
  if (one.type === 'Identifier' && other.type === 'Identifier') return one.name === other.name;
  if (one.type === 'Literal' && other.type === 'Literal') return one.value === other.value;
  return (
    haveSameTokens(sourceCode, one, other) &&
    !descendantsOf(sourceCode, one).some(({ type }) => UNREPEATABLE.test(type))
  );
}

function partsOf(link: Link): TSESTree.Node[] {
  return link.type === 'MemberExpression'
    ? [link.property]
    : [...link.arguments, ...(link.typeArguments?.params ?? [])];
}

function isSameLink(sourceCode: TSESLint.SourceCode, one: Link, other: Link | undefined): boolean {
  if (one.type !== other?.type) return false;
  if (one.type === 'MemberExpression' && other.type === 'MemberExpression' && one.computed !== other.computed)
    return false;
  const [first, second] = [partsOf(one), partsOf(other)];
  return first.length === second.length && first.every((part, index) => isSameValue(sourceCode, part, second[index]));
}

/** How many links `whole` adds to `start`: 0 for the same value, and `undefined` if it does not go on from there. */
export function linksAfter(
  sourceCode: TSESLint.SourceCode,
  start: TSESTree.Node,
  whole: TSESTree.Node,
): number | undefined {
  const [short, long] = [memberChainOf(start), memberChainOf(whole)];
  if (short.links.length === 0 && short.root.type !== 'Identifier' && short.root.type !== 'MetaProperty')
    return undefined;
  if (!isSameValue(sourceCode, short.root, long.root)) return undefined;
  if (!short.links.every((link, index) => isSameLink(sourceCode, link, long.links[index]))) return undefined;
  // The compiler refuses a private name in an optional chain.
  const isPrivate = (link: Link): boolean =>
    link.type === 'MemberExpression' && link.property.type === 'PrivateIdentifier';
  return long.links.some(isPrivate) ? undefined : long.links.length - short.links.length;
}
