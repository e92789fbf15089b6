/* The compiler compares methods more loosely than properties, and code may rely on that. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains } from '../../ast/descendants';

type Owner = TSESTree.TSInterfaceDeclaration | TSESTree.TSTypeAliasDeclaration;

function ownerOf(method: TSESTree.TSMethodSignature): Owner | undefined {
  let node: TSESTree.Node = method.parent.parent;
  while (node.type === 'TSIntersectionType' || node.type === 'TSUnionType') node = node.parent;
  return node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration' ? node : undefined;
}

/** Whether a property in the place of these overloads would change what fits a type that is in use. */
export function changesWhatFits(
  sourceCode: TSESLint.SourceCode,
  overloads: readonly TSESTree.TSMethodSignature[],
): boolean {
  const owner = overloads[0] && ownerOf(overloads[0]);
  if (!owner) return false;
  const usesOf = (node: TSESTree.Node, name: string): TSESTree.Node[] =>
    sourceCode
      .getDeclaredVariables(node)
      .filter(variable => variable.name === name)
      .flatMap(({ references }) => references.map(({ identifier }) => identifier));
  const isUsed = usesOf(owner, owner.id.name).some(use => !contains(owner, use));
  // Overloads are compared without their type parameters, and the members of an intersection with them.
  if (overloads.length > 1 && overloads.some(({ typeParameters }) => typeParameters))
    return isUsed || owner.parent.type === 'ExportNamedDeclaration';
  // A `Box<Dog>` is a `Box<Animal>` for as long as only methods take a `T`.
  const parameters = overloads.flatMap(({ params }) => params);
  const isTaken = (use: TSESTree.Node): boolean => parameters.some(parameter => contains(parameter, use));
  return isUsed && !!owner.typeParameters?.params.some(generic => usesOf(generic, generic.name.name).some(isTaken));
}
