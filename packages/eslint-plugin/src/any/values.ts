import type { TypeServices } from '@typeward/parser-services';
import { isAny, leaksAny, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';

/** The type of a node, or what it is known to extend. */
export function constrainedTypeAt(types: TypeServices, node: TSESTree.Node): Type {
  const type = types.typeAt(node);
  return types.checker.constraintOf(type) ?? type;
}

/** Whether the value of a node brings an `any` into a slot. `new Map()` is a `Map<any, any>`, but holds nothing. */
export function leaksInto(types: TypeServices, node: TSESTree.Node, slot: Type): boolean {
  const type = types.typeAt(node);
  return (isAny(types.checker, type) || !isEmptyMap(node)) && leaksAny(types.checker, type, slot);
}

function isEmptyMap(node: TSESTree.Node): boolean {
  if (node.type !== 'NewExpression' || node.arguments.length > 0 || node.typeArguments) return false;
  return node.callee.type === 'Identifier' && node.callee.name === 'Map';
}

/** Whether an expression starts from a `this` that is `any` because `noImplicitThis` is off. */
export function startsAtUntypedThis(types: TypeServices, expression: TSESTree.Node): boolean {
  let node = expression;
  for (;;) {
    if (node.type === 'MemberExpression') node = node.object;
    else if (node.type === 'CallExpression') node = node.callee;
    else if (node.type === 'ChainExpression') node = node.expression;
    else break;
  }
  if (node.type !== 'ThisExpression' || types.checker.hasFlag('noImplicitThis')) return false;
  return isAny(types.checker, constrainedTypeAt(types, node));
}

/** Words for a message, such as "of type `any`". They name the import to blame, if there is one. */
export function describeType(types: TypeServices, node: TSESTree.Node, type = types.typeAt(node)): string {
  const failed = isAny(types.checker, type) ? types.failedImportAt(node) : undefined;
  if (failed) return `without a type (the import of '${failed.name}' did not resolve)`;
  if (types.checker.kindOf(type) === 'error') return 'whose type the compiler could not work out';
  return `of type \`${types.checker.printType(type)}\``;
}
