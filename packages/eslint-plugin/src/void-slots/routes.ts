import type { TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, type FunctionNode } from '../ast/functions';

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** From the type of something to the type of a part of it. */
export type Step =
  | { readonly kind: 'awaited' | 'result' }
  /** `index` is unknown after a spread. */
  | { readonly kind: 'element'; readonly index: number | undefined }
  | { readonly kind: 'member'; readonly member: TSESTree.Property };

export type Origin =
  /** A type annotation, or the target of an assignment. */
  | { readonly kind: 'declared'; readonly node: TSESTree.Node }
  | { readonly kind: 'argument'; readonly call: Call; readonly argument: TSESTree.CallExpressionArgument }
  | { readonly kind: 'substitution'; readonly call: TSESTree.TaggedTemplateExpression; readonly value: TSESTree.Node }
  | { readonly kind: 'attribute'; readonly attribute: TSESTree.JSXAttribute }
  /** The code has no annotation here, but in JavaScript a comment may hold one. */
  | { readonly kind: 'unannotated' }
  /** Something is expected, and only the compiler can tell what. */
  | { readonly kind: 'other' };

/**
 * Where the type that is expected of a value comes from.
 *
 * @example
 * listen({ handlers: [value] }); // the argument of `listen`, then its member `handlers`, then element 0
 */
export interface Route {
  readonly origin: Origin;
  readonly steps: readonly Step[];
}

const OTHER: Route = { origin: { kind: 'other' }, steps: [] };
const UNANNOTATED: Route = { origin: { kind: 'unannotated' }, steps: [] };

/** `undefined` where nothing is expected of the value. Only syntax is read. */
export function routeTo(node: TSESTree.Node): Route | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case 'CallExpression':
    case 'NewExpression':
      if (parent.callee === node) return OTHER;
      return { origin: { kind: 'argument', call: parent, argument: node as TSESTree.Expression }, steps: [] };
    case 'ArrayExpression':
      return extend(routeTo(parent), { kind: 'element', index: positionIn(parent.elements, node) });
    case 'Property':
      return parent.value === node ? extend(routeTo(parent.parent), { kind: 'member', member: parent }) : undefined;
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
    case 'YieldExpression':
      return routeToResult(enclosingFunction(node));
    case 'VariableDeclarator':
      return declaredBy(parent.id.typeAnnotation) ?? UNANNOTATED;
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return declaredBy(parent.typeAnnotation) ?? (parent.static ? OTHER : UNANNOTATED);
    case 'AssignmentPattern':
      return declaredBy(parent.left.typeAnnotation) ?? OTHER;
    case 'AssignmentExpression':
      if (parent.left.type.endsWith('Pattern')) return OTHER;
      return { origin: { kind: 'declared', node: parent.left }, steps: [] };
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return isConstAssertion(parent.typeAnnotation) ? routeTo(parent) : declaredBy(parent);
    case 'ConditionalExpression':
      return parent.test === node ? undefined : routeTo(parent);
    case 'LogicalExpression': {
      // Where nothing else is expected, the right side of `||` and `??` is held to the type of the left.
      const route = routeTo(parent);
      const isFree = !route || route.origin.kind === 'unannotated';
      return isFree && parent.operator !== '&&' && parent.right === node ? OTHER : route;
    }
    case 'SequenceExpression':
    case 'TSNonNullExpression':
      return routeTo(parent);
    case 'SpreadElement':
      return parent.parent.type === 'ObjectExpression' ? routeTo(parent.parent) : OTHER;
    case 'JSXExpressionContainer':
      if (parent.parent.type !== 'JSXAttribute') return OTHER;
      return { origin: { kind: 'attribute', attribute: parent.parent }, steps: [] };
    case 'TemplateLiteral':
      if (parent.parent.type !== 'TaggedTemplateExpression') return undefined;
      return { origin: { kind: 'substitution', call: parent.parent, value: node }, steps: [] };
    case 'AwaitExpression':
    case 'JSXSpreadAttribute':
      return OTHER;
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
    case 'MethodDefinition':
      return UNANNOTATED;
    default:
      return node.type === 'FunctionDeclaration' ? UNANNOTATED : undefined;
  }
}

/** The place of an argument or an element at run time, unless a spread comes before it. */
export function positionIn(list: readonly (TSESTree.Node | null)[], node: TSESTree.Node): number | undefined {
  const index = list.findIndex(item => item === node || item?.type === 'SpreadElement');
  return list[index]?.type === 'SpreadElement' ? undefined : index;
}

function routeToResult(fn: FunctionNode | undefined): Route | undefined {
  if (!fn) return undefined;
  // A getter takes its type from its setter too.
  if ('kind' in fn.parent && fn.parent.kind === 'get' && !fn.returnType) return OTHER;
  const route = declaredBy(fn.returnType) ?? extend(routeTo(fn), { kind: 'result' });
  if (fn.generator) return route && route.origin.kind !== 'unannotated' ? OTHER : route;
  return fn.async ? extend(route, { kind: 'awaited' }) : route;
}

function declaredBy(annotation: { readonly typeAnnotation: TSESTree.TypeNode } | undefined): Route | undefined {
  return annotation && { origin: { kind: 'declared', node: annotation.typeAnnotation }, steps: [] };
}

function extend(route: Route | undefined, step: Step): Route | undefined {
  return route && { origin: route.origin, steps: [...route.steps, step] };
}

function isConstAssertion(type: TSESTree.TypeNode): boolean {
  return type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';
}
