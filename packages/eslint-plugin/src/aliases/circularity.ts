import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { childrenOf, descendantsOf } from '../ast/descendants';
import { isTypeUse, type TypeUse, usedDeclarations, usedTypeName } from '../scopes/type-names';
import { variableOf } from '../scopes/variables';

/**
 * What a rule makes of an interface or an object type: the types that then stand outside of any braces, or `undefined`
 * if it leaves the node alone. It is asked about other nodes too, since one pass of `--fix` rewrites them all.
 */
export type Rewrite = (node: TSESTree.Node) => readonly TSESTree.Node[] | undefined;

/** The generic aliases of the standard library. Its other generic types are interfaces. */
const LIB_ALIASES = new Set(
  `Awaited Capitalize ConstructorParameters Exclude Extract InstanceType IteratorResult Lowercase NoInfer NonNullable
  Omit OmitThisParameter Parameters Partial Pick PromiseSettledResult Readonly Record Required ReturnType
  ThisParameterType Uncapitalize Uppercase`.split(/\s+/),
);

/**
 * Whether an alias would need itself in order to be resolved, once a node is rewritten. The compiler puts off members,
 * signatures, elements of arrays, and the type arguments of interfaces and classes, but not those of aliases.
 */
export function wouldBeCircular(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, rewrite: Rewrite): boolean {
  function needsItself(start: TSESTree.Node): boolean {
    const needed = new Set(neededAtOnce(sourceCode, start, rewrite));
    for (const next of needed) {
      if (next === start) return true;
      for (const part of neededAtOnce(sourceCode, next, rewrite)) needed.add(part);
    }
    return false;
  }
  if (needsItself(node)) return true;
  if (node.type !== 'TSInterfaceDeclaration' || !node.typeParameters) return false;
  // `type Tree = Box<Tree>` holds only as long as `Box` is an interface.
  const [variable] = sourceCode.getDeclaredVariables(node);
  return variable?.references.some(({ identifier }) => needsItself(identifier.parent)) ?? false;
}

function neededAtOnce(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  rewrite: Rewrite,
): readonly TSESTree.Node[] {
  if (isTypeUse(node)) return neededByUse(sourceCode, node, rewrite);
  switch (node.type) {
    case 'TSInterfaceDeclaration':
    case 'TSTypeLiteral':
      return rewrite(node) ?? [];
    case 'TSMappedType':
      return rewrite(node) ?? [node.constraint];
    case 'TSTypeAliasDeclaration':
      return [node.typeAnnotation];
    case 'TSConditionalType':
      return [node.checkType, node.extendsType];
    case 'TSIndexedAccessType':
      return [node.objectType, node.indexType, ...membersRead(sourceCode, node)];
    case 'TSTypeQuery':
      return node.exprName.type === 'Identifier'
        ? (variableOf(sourceCode, node.exprName)?.identifiers.flatMap(name => name.typeAnnotation ?? []) ?? [])
        : [];
    case 'TSImportType':
    case 'TSIntersectionType':
    case 'TSTemplateLiteralType':
    case 'TSTypeAnnotation':
    case 'TSTypeOperator':
    case 'TSTypeParameterInstantiation':
    case 'TSUnionType':
      return childrenOf(sourceCode, node);
    default:
      return [];
  }
}

function neededByUse(sourceCode: TSESLint.SourceCode, use: TypeUse, rewrite: Rewrite): TSESTree.Node[] {
  const declarations = usedDeclarations(sourceCode, use);
  const name = usedTypeName(use);
  const staysLazy = (node: TSESTree.Node): boolean =>
    node.type === 'ClassDeclaration' || (node.type === 'TSInterfaceDeclaration' && !rewrite(node));
  // What is imported or qualified may be an alias.
  const mayBeAlias =
    name === undefined || (declarations.length > 0 ? !declarations.some(staysLazy) : LIB_ALIASES.has(name));
  return [...declarations, ...(mayBeAlias ? (use.typeArguments?.params ?? []) : [])];
}

/** The annotations that `Options['key']` may read. */
function membersRead(
  sourceCode: TSESLint.SourceCode,
  { objectType, indexType }: TSESTree.TSIndexedAccessType,
): TSESTree.Node[] {
  const key = indexType.type === 'TSLiteralType' && indexType.literal.type === 'Literal' && indexType.literal.value;
  return [objectType, ...usedDeclarations(sourceCode, objectType)]
    .flatMap(holder => descendantsOf(sourceCode, holder))
    .flatMap(member => {
      if (member.type !== 'TSPropertySignature') return [];
      const isOther = typeof key === 'string' && member.key.type === 'Identifier' && member.key.name !== key;
      return isOther ? [] : (member.typeAnnotation ?? []);
    });
}
