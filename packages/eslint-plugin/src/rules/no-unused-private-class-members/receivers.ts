import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { ClassNode } from '../../ast/class-members';
import { staticKey } from '../../ast/static-keys';
import { thisOwner, thisParameterOf } from '../../ast/this-owner';
import { skipWrappers } from '../../ast/wrappers';
import { followConstants, variableOf } from '../../scopes/variables';

/** A class itself, or an instance of it. */
export interface Receiver {
  readonly owner: ClassNode;
  readonly isStatic: boolean;
}

/** What the syntax tells of the object that an expression or a pattern stands for. */
export function receiversOf(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  seen = new Set<TSESTree.Node>(),
): Receiver[] {
  if (seen.has(node)) return [];
  seen.add(node);
  const follow = (next: TSESTree.Node | null | undefined): Receiver[] =>
    next ? receiversOf(sourceCode, next, seen) : [];
  const as = (isStatic: boolean, receivers: Receiver[]): Receiver[] =>
    receivers.map(({ owner }) => ({ owner, isStatic }));
  switch (node.type) {
    case 'ClassDeclaration':
    case 'ClassExpression':
      return [{ owner: node, isStatic: true }];
    case 'ThisExpression':
    case 'TSThisType': {
      const owner = thisOwner(node);
      const member = owner.type === 'FunctionExpression' ? owner.parent : owner;
      const written = follow(thisParameterOf(owner)?.typeAnnotation);
      if (member.parent?.type !== 'ClassBody') return written;
      // eslint-disable-next-line typeward/no-unnecessary-boolean-literal-compare -- The declared type promises too much.
      return [...written, { owner: member.parent.parent, isStatic: !('static' in member) || member.static === true }];
    }
    case 'Identifier': {
      const declared = variableOf(sourceCode, node)?.defs[0]?.name;
      const annotation = declared?.type === 'Identifier' ? declared.typeAnnotation : undefined;
      return [...follow(annotation), ...follow(followConstants(sourceCode, node))];
    }
    case 'ObjectPattern': {
      const { parent } = node;
      const value =
        parent.type === 'VariableDeclarator'
          ? parent.init
          : 'right' in parent && parent.type !== 'ForOfStatement'
            ? parent.right
            : undefined;
      return [...follow(node.typeAnnotation), ...follow(value)];
    }
    case 'MemberExpression':
      return staticKey(node) === 'constructor' ? as(true, follow(node.object)) : [];
    case 'NewExpression':
      return as(false, follow(node.callee));
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return [...follow(node.typeAnnotation), ...follow(node.expression)];
    case 'TSTypeAnnotation':
      return follow(node.typeAnnotation);
    case 'TSTypeReference':
      return as(false, follow(node.typeName));
    case 'TSTypeQuery':
      return follow(node.exprName);
    case 'TSUnionType':
    case 'TSIntersectionType':
      return node.types.flatMap(follow);
    default:
      return follow(skipWrappers(node));
  }
}
