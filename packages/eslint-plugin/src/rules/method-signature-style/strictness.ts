/* The compiler compares methods more loosely than properties, and code may rely on that. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains, descendantsOf } from '../../ast/descendants';
import { perObject } from '../../per-object';
import { isTypeUse } from '../../scopes/type-names';

type Owner = TSESTree.TSInterfaceDeclaration | TSESTree.TSTypeAliasDeclaration;

function ownerOf(method: TSESTree.TSMethodSignature): Owner | undefined {
  let node: TSESTree.Node = method.parent.parent;
  while (node.type === 'TSIntersectionType' || node.type === 'TSUnionType') node = node.parent;
  return node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration' ? node : undefined;
}

function usesOf(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, name: string): TSESTree.Node[] {
  return sourceCode
    .getDeclaredVariables(node)
    .filter(variable => variable.name === name)
    .flatMap(({ references }) => references.map(({ identifier }) => identifier));
}

/** In how many different ways the rest of the file writes a type, with its arguments. */
const countForms = perObject((owner: Owner, sourceCode: TSESLint.SourceCode): number => {
  const uses = usesOf(sourceCode, owner, owner.id.name).filter(use => !contains(owner, use));
  return new Set(uses.flatMap(({ parent }) => (parent && isTypeUse(parent) ? sourceCode.getText(parent) : []))).size;
});

const genericUses = perObject(
  (owner: Owner, sourceCode: TSESLint.SourceCode): ReadonlySet<TSESTree.Node> =>
    new Set(owner.typeParameters?.params.flatMap(generic => usesOf(sourceCode, generic, generic.name.name))),
);

/** Whether a property in the place of these overloads would change what fits a type, as the file uses it. */
export function changesWhatFits(
  sourceCode: TSESLint.SourceCode,
  overloads: readonly TSESTree.TSMethodSignature[],
): boolean {
  const owner = overloads[0] && ownerOf(overloads[0]);
  if (!owner) return false;
  // Overloads are compared without their type parameters, and the members of an intersection with them.
  if (overloads.length > 1 && overloads.some(({ typeParameters }) => typeParameters))
    return countForms(owner, sourceCode) > 0;
  // A `Box<Dog>` is a `Box<Animal>` for as long as only methods take a `T`.
  return (
    countForms(owner, sourceCode) > 1 &&
    overloads
      .flatMap(({ params }) => params.flatMap(parameter => descendantsOf(sourceCode, parameter)))
      .some(node => genericUses(owner, sourceCode).has(node))
  );
}
