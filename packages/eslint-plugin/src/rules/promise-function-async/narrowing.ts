import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, type FunctionNode } from '../../ast/functions';
import { outermostWrapper } from '../../ast/wrappers';
import { nodesNamed } from '../../fix/uses';

/**
 * The compiler follows control flow into and out of a function that is called on the spot, unless it is async. That
 * matters if it assigns a variable from outside, or reads a variable or a member that earlier code may have narrowed.
 */
export function sharesNarrowing(sourceCode: TSESLint.SourceCode, fn: FunctionNode): boolean {
  const callee = outermostWrapper(fn);
  if (callee.parent.type !== 'CallExpression' || callee.parent.callee !== callee) return false;
  const isEarlier = (node: TSESTree.Node): boolean => node.range[0] < fn.range[0];
  const repeatsMember = (use: TSESTree.Node, uses: readonly TSESTree.Node[]): boolean => {
    const member = memberRead(sourceCode, use);
    return member !== undefined && uses.some(other => isEarlier(other) && memberRead(sourceCode, other) === member);
  };

  const selves = nodesNamed(sourceCode, 'this', enclosingFunction(fn));
  if (nodesNamed(sourceCode, 'this', fn).some(self => repeatsMember(self, selves) || isAssignedTo(self.parent)))
    return true;
  return sourceCode.getScope(fn).through.some(reference => {
    const { identifier, resolved } = reference;
    if (reference.isWrite() || (identifier.parent.type === 'MemberExpression' && isAssignedTo(identifier.parent)))
      return true;
    const uses = resolved?.references.map(other => other.identifier) ?? [];
    return repeatsMember(identifier, uses) || (resolved !== null && isMutable(resolved) && uses.some(isEarlier));
  });
}

/** The text of the member that is read from an object. */
function memberRead(sourceCode: TSESLint.SourceCode, object: TSESTree.Node): string | undefined {
  const { parent } = object;
  if (parent?.type !== 'MemberExpression' || parent.object !== object) return undefined;
  return sourceCode.getText(parent.property);
}

function isAssignedTo(node: TSESTree.Node | undefined): boolean {
  return node?.parent?.type === 'AssignmentExpression' && node.parent.left === node;
}

/** A constant, or a parameter that is never assigned, stays narrowed inside any function. */
function isMutable({ defs, references }: TSESLint.Scope.Variable): boolean {
  return (
    defs.some(({ parent }) => parent?.type === 'VariableDeclaration' && parent.kind !== 'const') ||
    references.some(reference => reference.isWrite() && !reference.init)
  );
}
