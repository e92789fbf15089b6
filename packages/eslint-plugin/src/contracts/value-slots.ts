import type { TypeServices } from '@typeward/parser-services';
import type { Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction } from '../ast/functions';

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
 * Listens for each value that is put where a type is expected. The members of an array or object literal come one by
 * one, after the literal.
 */
export function valueSlotListeners(types: TypeServices, visit: (flow: Flow) => void): TSESLint.RuleListener {
  function offer(passage: Passage, site: TSESTree.Node, value: TSESTree.Node | null, slot?: Type): void {
    const wanted = value && (slot ?? types.contextualType(value));
    if (!wanted) return;
    const isAwaited = passage === 'return' && !!enclosingFunction(value)?.async;
    visit({
      passage,
      site,
      value,
      isAwaited,
      slot: isAwaited ? (types.checker.awaitedType(wanted) ?? wanted) : wanted,
    });
  }
  const field = (node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void => {
    offer('assignment', node, node.value);
  };
  const call = (node: TSESTree.CallExpression | TSESTree.NewExpression): void => {
    for (const value of node.arguments) if (value.type !== 'SpreadElement') offer('argument', value, value);
  };
  const assertion = (node: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion): void => {
    offer('assertion', node, node.expression, types.typeAt(node));
  };
  const ask = (value: TSESTree.Node | null): unknown =>
    value && value.type !== 'SpreadElement' && [types.contextualType(value), types.typeAt(value)];
  types.warmUp<TSESTree.Node>({
    ArrayExpression: node => node.elements.map(ask),
    AssignmentExpression: node => ask(node.right),
    CallExpression: node => node.arguments.map(ask),
    Property: node => node.parent.type === 'ObjectExpression' && ask(node.value),
    ReturnStatement: node => ask(node.argument),
  });
  return {
    AccessorProperty: field,
    PropertyDefinition: field,
    CallExpression: call,
    NewExpression: call,
    TSAsExpression: assertion,
    TSTypeAssertion: assertion,
    TSSatisfiesExpression(node) {
      offer('satisfies', node, node.expression, types.typeAt(node.typeAnnotation));
    },
    ArrayExpression({ elements }) {
      for (const value of elements) if (value && value.type !== 'SpreadElement') offer('assignment', value, value);
    },
    ArrowFunctionExpression({ body }) {
      if (body.type !== 'BlockStatement') offer('return', body, body);
    },
    AssignmentExpression(node) {
      if (['=', '??=', '||=', '&&='].includes(node.operator)) offer('assignment', node, node.right);
    },
    AssignmentPattern(node) {
      offer('assignment', node, node.right);
    },
    JSXExpressionContainer({ parent, expression }) {
      if (parent.type === 'JSXAttribute' && expression.type !== 'JSXEmptyExpression')
        offer('assignment', expression, expression);
    },
    Property(node) {
      if (node.parent.type === 'ObjectExpression' && !node.method && node.kind === 'init')
        offer('assignment', node, node.value);
    },
    ReturnStatement(node) {
      offer('return', node, node.argument);
    },
    YieldExpression(node) {
      if (!node.delegate) offer('yield', node, node.argument);
    },
    VariableDeclarator(node) {
      if (node.id.typeAnnotation) offer('assignment', node, node.init);
    },
  };
}
