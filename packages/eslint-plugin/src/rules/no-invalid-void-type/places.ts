import type { TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../../ast/static-keys';

/** One type argument of a type, call, `new` or heritage clause. */
export interface TypeArgument {
  /** The node whose `typeArguments` hold it. */
  readonly owner: TSESTree.Node;
  readonly index: number;
  /** Whether `void` is the argument itself, or a member of a union that is, rather than a deeper part. */
  readonly isDirect: boolean;
}

/** What the syntax says of one `void`. */
export interface Place {
  /**
   * What the whole type around it is for.
   * - `test`: either side of `extends` in a conditional type.
   * - `overloads`: the return type of the implementation of overloads.
   * - `this` and `default`: exactly the type of a `this` parameter, or a type parameter's default.
   */
  readonly role: 'result' | 'overloads' | 'test' | 'this' | 'default' | 'value';
  /** The union that it is a member of. */
  readonly union: TSESTree.TSUnionType | undefined;
  readonly isInIntersection: boolean;
  /** The type arguments that it is in, innermost first. */
  readonly typeArguments: readonly TypeArgument[];
}

/** Nodes that a type is a part of, on the way up to the whole type. */
const WHOLES: ReadonlySet<string> = new Set([
  'TSArrayType',
  'TSConditionalType',
  'TSImportType',
  'TSIndexedAccessType',
  'TSIndexSignature',
  'TSIntersectionType',
  'TSMappedType',
  'TSNamedTupleMember',
  'TSOptionalType',
  'TSPropertySignature',
  'TSRestType',
  'TSTupleType',
  'TSTypeAnnotation',
  'TSTypeLiteral',
  'TSTypeOperator',
  'TSTypeParameterInstantiation',
  'TSTypePredicate',
  'TSTypeQuery',
  'TSTypeReference',
  'TSUnionType',
]);

export function placeOf(keyword: TSESTree.TSVoidKeyword): Place {
  const union = keyword.parent.type === 'TSUnionType' ? keyword.parent : undefined;
  const start = union ?? keyword;
  const typeArguments: TypeArgument[] = [];
  let whole: TSESTree.Node = start;
  for (let parent = whole.parent; WHOLES.has(parent.type); parent = parent.parent as TSESTree.Node) {
    if (parent.type === 'TSTypeParameterInstantiation') {
      const index = (parent.params as TSESTree.Node[]).indexOf(whole);
      typeArguments.push({ owner: parent.parent, index, isDirect: whole === start });
    }
    whole = parent;
  }
  const role = isInTest(keyword) ? 'test' : roleOf(whole, start);
  return { role, union, isInIntersection: start.parent.type === 'TSIntersectionType', typeArguments };
}

function isInTest(keyword: TSESTree.Node): boolean {
  for (let node = keyword; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type === 'TSConditionalType' && (parent.checkType === node || parent.extendsType === node)) return true;
  }
  return false;
}

function roleOf(whole: TSESTree.Node, start: TSESTree.Node): Place['role'] {
  const owner = whole.parent as TSESTree.Node;
  if ('returnType' in owner && owner.returnType === whole) return implementsOverloads(owner) ? 'overloads' : 'result';
  if (owner.type === 'Identifier' && owner.name === 'this' && start.parent === whole) return 'this';
  return owner.type === 'TSTypeParameter' && owner.default === start ? 'default' : 'value';
}

/** The compiler demands that an implementation comes straight after its overloads. */
function implementsOverloads(fn: TSESTree.Node): boolean {
  const { parent } = fn;
  if (fn.type === 'FunctionDeclaration') {
    const previous = previousSibling(parent?.type.startsWith('Export') ? parent : fn);
    const declaration = previous && 'declaration' in previous ? previous.declaration : previous;
    return declaration?.type === 'TSDeclareFunction' && declaration.id?.name === fn.id?.name;
  }
  if (fn.type !== 'FunctionExpression' || parent?.type !== 'MethodDefinition') return false;
  const previous = previousSibling(parent);
  return (
    previous?.type === 'MethodDefinition' &&
    previous.value.type === 'TSEmptyBodyFunctionExpression' &&
    staticKey(previous) === staticKey(parent)
  );
}

function previousSibling(node: TSESTree.Node): TSESTree.Node | undefined {
  const { body, consequent } = node.parent as { body?: unknown; consequent?: unknown };
  const siblings = body ?? consequent;
  return Array.isArray(siblings) ? (siblings as TSESTree.Node[])[siblings.indexOf(node) - 1] : undefined;
}
