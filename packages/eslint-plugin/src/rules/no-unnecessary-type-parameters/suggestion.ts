import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains } from '../../ast/descendants';
import { staticKey } from '../../ast/static-keys';
import { typeNeedsParenthesesAt, typePrecedenceOf } from '../../ast/type-precedence';
import { replaceType } from '../../fix/replace';
import { nodesNamed } from '../../fix/uses';

interface Inlining {
  readonly node: TSESTree.TSTypeParameter;
  readonly constraint: TSESTree.TypeNode | undefined;
  /** The names that refer to the type parameter. */
  readonly uses: readonly TSESTree.Node[];
}

/** Removes a type parameter, and writes its constraint wherever it was used. */
export function inlineConstraint(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  { node, constraint, uses }: Inlining,
): TSESLint.RuleFix[] {
  const text = constraint ? sourceCode.getText(constraint) : 'unknown';
  const precedence = constraint ? typePrecedenceOf(constraint) : 'primary';
  const isCompound = precedence === 'union' || precedence === 'intersection';
  const replacements = uses.map(({ parent: use = node }) => {
    // A union or an intersection stays a group wherever any operator stands beside it.
    const isGrouped = isCompound && typeNeedsParenthesesAt(use, 'function');
    return replaceType(fixer, sourceCode, use, text, isGrouped ? 'function' : precedence);
  });
  return [fixer.removeRange(rangeInList(sourceCode, node)), ...replacements];
}

function rangeInList(sourceCode: TSESLint.SourceCode, node: TSESTree.TSTypeParameter): TSESTree.Range {
  const list = node.parent;
  if (list.type !== 'TSTypeParameterDeclaration' || list.params.length === 1) return list.range;
  if (list.params[0] !== node) return [(sourceCode.getTokenBefore(node) ?? node).range[0], node.range[1]];
  const comma = sourceCode.getTokenAfter(node) ?? node;
  return [node.range[0], (sourceCode.getTokenAfter(comma, { includeComments: true }) ?? comma).range[0]];
}

/** Whether other code passes the type parameter, or relies on what is inferred for it. */
export function breaksCallers(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSTypeParameter,
  uses: readonly TSESTree.Node[],
): boolean {
  if (uses.some(use => contains(node, use))) return true;
  const owner = node.parent.parent;
  const name = nameOf(owner);
  if (name === undefined) return false;
  const result = 'returnType' in owner ? owner.returnType : undefined;
  const isInResult = uses.some(use => (result ? contains(result, use) : !isInParameters(owner, use)));
  const isInCallback = uses.some(use => isInParameters(owner, use) && isInFunctionType(use, owner));
  // Every caller elsewhere has to pass or infer a type that only the result holds, or that a callback takes.
  if ((isInResult || isInCallback) && isExported(owner)) return true;
  const isOverload =
    owner.type === 'TSDeclareFunction' && sourceCode.getDeclaredVariables(owner).some(({ defs }) => defs.length > 1);
  return nodesNamed(sourceCode, name).some(mention => {
    const isLast = mention.parent && 'property' in mention.parent && mention.parent.property === mention;
    const user = (isLast ? mention.parent : mention).parent;
    if (!user) return false;
    if (('typeArguments' in user && user.typeArguments) || ('superTypeArguments' in user && user.superTypeArguments))
      return true;
    return (
      user.type === 'CallExpression' &&
      (isInCallback || ((isInResult || isOverload) && user.parent.type !== 'ExpressionStatement'))
    );
  });
}

function nameOf(owner: TSESTree.Node): string | undefined {
  const annotated = annotatedBy(owner);
  if (annotated) return annotated.name;
  for (const node of [owner, owner.parent]) {
    if (node && 'id' in node && node.id?.type === 'Identifier') return node.id.name;
    if (node && 'key' in node && 'computed' in node) return staticKey(node);
  }
  return undefined;
}

/** The variable that a function type is the annotation of. */
function annotatedBy({ parent }: TSESTree.Node): TSESTree.Identifier | undefined {
  const name = parent?.type === 'TSTypeAnnotation' ? parent.parent : undefined;
  return name?.type === 'Identifier' && name.parent.type === 'VariableDeclarator' ? name : undefined;
}

function isExported(node: TSESTree.Node): boolean {
  const { parent } = annotatedBy(node) ?? node;
  if (parent?.type === 'VariableDeclarator') return isExported(parent.parent);
  if (parent?.type === 'TSModuleBlock') return parent.parent.kind === 'global';
  if (parent?.type === 'MethodDefinition' || parent?.type === 'TSAbstractMethodDefinition')
    return (
      parent.accessibility !== 'private' && parent.key.type !== 'PrivateIdentifier' && isExported(parent.parent.parent)
    );
  return parent?.type === 'ExportNamedDeclaration' || parent?.type === 'ExportDefaultDeclaration';
}

function isInParameters(owner: TSESTree.Node, use: TSESTree.Node): boolean {
  return 'params' in owner && owner.params.some(parameter => contains(parameter, use));
}

function isInFunctionType({ parent }: TSESTree.Node, owner: TSESTree.Node): boolean {
  return (
    !!parent &&
    parent !== owner &&
    (('params' in parent && parent.type !== 'TSTypeParameterInstantiation') || isInFunctionType(parent, owner))
  );
}
