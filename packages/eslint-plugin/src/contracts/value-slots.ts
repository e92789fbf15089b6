import type { TypeServices } from '@typeward/parser-services';
import type { Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction } from '../ast/functions';
import type { Finders } from '../fault-finders';

/** How a value gets into its slot. */
type Passage = 'argument' | 'assertion' | 'assignment' | 'return' | 'satisfies' | 'yield';

interface Flow {
  readonly passage: Passage;
  /** The declaration, assignment, property, assertion or `return`; else the value itself. */
  readonly site: TSESTree.Node;
  readonly value: TSESTree.Node;
  readonly slot: Type;
  /** An async function returns the value, so the slot takes what it settles to. */
  readonly isAwaited: boolean;
}

/**
 * Applies `find` to each value that is put where a type is expected. The members of an array or object literal come one
 * by one, after the literal.
 *
 * @param mayMatter Tells by syntax whether a value is worth the question what is expected of it.
 */
export function valueSlotFinders<Found>(
  types: TypeServices,
  mayMatter: (value: TSESTree.Node) => boolean,
  find: (flow: Flow) => readonly Found[],
): Finders<readonly Found[]> {
  type Finds = readonly Found[];
  function offer(passage: Passage, site: TSESTree.Node, value: TSESTree.Node | null, typed?: TSESTree.Node): Finds {
    if (!value || value.type === 'SpreadElement' || !mayMatter(value)) return [];
    const wanted = typed ? types.typeAt(typed) : types.contextualType(value);
    if (!wanted) return [];
    const isAwaited = passage === 'return' && !!enclosingFunction(value)?.async;
    const slot = isAwaited ? (types.checker.awaitedType(wanted) ?? wanted) : wanted;
    return find({ passage, site, value, isAwaited, slot });
  }
  const field = (node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): Finds =>
    offer('assignment', node, node.value);
  const call = (node: TSESTree.CallExpression | TSESTree.NewExpression): Finds =>
    node.arguments.flatMap(value => offer('argument', value, value));
  const assertion = (node: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion): Finds =>
    offer('assertion', node, node.expression, node);
  return {
    AccessorProperty: field,
    PropertyDefinition: field,
    CallExpression: call,
    NewExpression: call,
    TSAsExpression: assertion,
    TSTypeAssertion: assertion,
    TSSatisfiesExpression: node => offer('satisfies', node, node.expression, node.typeAnnotation),
    ArrayExpression: ({ elements }) => elements.flatMap(value => (value ? offer('assignment', value, value) : [])),
    ArrowFunctionExpression: ({ body }) => (body.type === 'BlockStatement' ? [] : offer('return', body, body)),
    AssignmentExpression: node =>
      ['=', '??=', '||=', '&&='].includes(node.operator) ? offer('assignment', node, node.right) : [],
    AssignmentPattern: node => offer('assignment', node, node.right),
    JSXExpressionContainer: ({ parent, expression }) =>
      parent.type === 'JSXAttribute' && expression.type !== 'JSXEmptyExpression'
        ? offer('assignment', expression, expression)
        : [],
    Property: node =>
      node.parent.type === 'ObjectExpression' && !node.method && node.kind === 'init'
        ? offer('assignment', node, node.value)
        : [],
    ReturnStatement: node => offer('return', node, node.argument),
    YieldExpression: node => (node.delegate ? [] : offer('yield', node, node.argument)),
    VariableDeclarator: node => (node.id.typeAnnotation ? offer('assignment', node, node.init) : []),
  };
}
