import { getTypeServices } from '@typeward/parser-services';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { memberChainOf, receiverOf } from '../../ast/member-chains';
import type { AllowList } from '../../options/allow-list';
import { variableOf } from '../../scopes/variables';
import { isIndexed, keysOf } from './lookups';

/** Makes the test for whether the options say that the type of an expression is not to be believed. */
export function exemptionTest(
  context: AnalysisContext,
  allow: AllowList,
  allowLookups: boolean,
): (node: TSESTree.Node) => boolean {
  const types = getTypeServices(context);
  const isListedType = (node: TSESTree.Node): boolean =>
    !allow.isEmpty && allow.matchesType(types.checker.withoutNullish(types.typeAt(node)), { subtypes: true });

  function isExemptPart(source: TSESTree.Node, keys: () => (string | undefined)[]): boolean {
    return isListedType(source) || (allowLookups && isIndexed(types.checker, types.typeAt(source), keys()));
  }

  function isExemptConstant(name: TSESTree.Identifier, seen: Set<TSESTree.Node>): boolean {
    const [definition] = variableOf(context.sourceCode, name)?.defs ?? [];
    const declarator = definition?.node;
    if (!definition || declarator?.type !== 'VariableDeclarator' || declarator.parent.kind !== 'const') return false;
    const { id, init } = declarator;
    const bound: TSESTree.Node = definition.name;
    const { parent } = bound;
    if (!init) return false;
    if (id === bound) return isExempt(init, seen);
    if (parent.type === 'ArrayPattern') {
      const index = parent.elements.findIndex(element => element === bound);
      return isExemptPart(parent === id ? init : parent, () => [String(index)]);
    }
    if (parent.type !== 'Property') return false;
    return isExemptPart(parent.parent === id ? init : parent.parent, () => keysOf(types, parent));
  }

  function isExempt(node: TSESTree.Node, seen: Set<TSESTree.Node>): boolean {
    if (seen.has(node)) return false;
    seen.add(node);
    if (isListedType(node)) return true;
    switch (node.type) {
      case 'Identifier':
        return allow.matchesValue(node) || isExemptConstant(node, seen);
      case 'MemberExpression':
        return allow.matchesValue(node) || isExemptPart(node.object, () => keysOf(types, node));
      case 'CallExpression':
        return allow.matchesValue(node.callee);
      case 'AwaitExpression':
        return isExempt(node.argument, seen);
      case 'ConditionalExpression':
        return isExempt(node.consequent, seen) || isExempt(node.alternate, seen);
      case 'LogicalExpression':
        return isExempt(node.right, seen);
      case 'ChainExpression':
        return (
          isExempt(node.expression, seen) ||
          memberChainOf(node).links.some(link => link.optional && isExempt(receiverOf(link), seen))
        );
      default:
        return false;
    }
  }

  return node => (allowLookups || !allow.isEmpty) && isExempt(node, new Set());
}
