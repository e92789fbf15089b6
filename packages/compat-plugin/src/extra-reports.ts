/*
 * Reports that Typeward's rules add to typescript-eslint's, and that show no bug. Code that is clean there must stay
 * clean under its names, so they are dropped.
 */
import { getTypeServices, type RuleContextLike } from '@typeward/parser-services';
import { isThenable, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';

type Test = (node: TSESTree.Node, context: RuleContextLike) => boolean;

/** What may have the annotation `void` in typescript-eslint. */
const UNCHECKED_HOLDERS: ReadonlySet<string> = new Set([
  'ArrayPattern',
  'ObjectPattern',
  'RestElement',
  'TSAbstractAccessorProperty',
  'TSAbstractPropertyDefinition',
  'TSIndexSignature',
]);

function nameOf(node: TSESTree.Node | null | undefined): unknown {
  if (!node) return undefined;
  if ('key' in node) return 'name' in node.key ? node.key.name : 'value' in node.key && node.key.value;
  return 'id' in node && node.id && 'name' in node.id ? node.id.name : undefined;
}

/** Whether the nearest function declaration or method around a node implements overloads. */
function isInOverloaded(node: TSESTree.Node): boolean {
  if (node.type !== 'FunctionDeclaration' && node.type !== 'MethodDefinition')
    return node.parent != null && isInOverloaded(node.parent);
  const statement = node.parent.type.startsWith('Export') ? node.parent : node;
  const { body, consequent } = statement.parent as { body?: unknown; consequent?: unknown };
  return ([body ?? consequent].flat() as TSESTree.Node[]).some(sibling => {
    const other = 'declaration' in sibling ? sibling.declaration : sibling;
    const isSignature =
      other?.type === 'TSDeclareFunction' || (other?.type === 'MethodDefinition' && !other.value.body);
    return isSignature && nameOf(other) === nameOf(node);
  });
}

const isUncheckedVoid: Test = ({ parent }) =>
  parent?.type === 'TSUnionType'
    ? isInOverloaded(parent)
    : parent?.type === 'TSTypeAnnotation' && UNCHECKED_HOLDERS.has(parent.parent.type);

const isInferredOrMapped: Test = ({ parent }) =>
  parent?.type === 'TSMappedType' || parent?.parent?.type === 'TSInferType';

const isOptionalMethod: Test = ({ parent }) => parent?.type === 'MethodDefinition' && parent.optional;

const isArrowThatTakesPromise: Test = (node, context) => {
  if (node.type !== 'ArrowFunctionExpression') return false;
  const types = getTypeServices(context);
  return node.params.some(parameter =>
    unionMembers(types.checker, types.typeAt(parameter)).some(type => isThenable(types.checker, type)),
  );
};

const TESTS: Record<string, Test> = {
  'naming-convention': isInferredOrMapped,
  'no-invalid-void-type': isUncheckedVoid,
  'promise-function-async': isOptionalMethod,
  'require-await': isArrowThatTakesPromise,
};

export const EXTRA_REPORTS = TESTS as Readonly<Record<string, (node: object, context: object) => boolean>>;
