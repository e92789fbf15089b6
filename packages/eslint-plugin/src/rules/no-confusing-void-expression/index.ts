import { getTypeServices } from '@typeward/parser-services';
import { possibleCallSignatures } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, type FunctionNode } from '../../ast/functions';
import { includesKind } from '../../conditions/kinds';
import { createRule } from '../../create-rule';
import { addVoid } from '../../fix/void';
import { addBraces, givesNothing, isLastStatement, splitReturn } from './edits';

interface Options {
  ignoreArrowShorthand: boolean;
  ignoreVoidOperator: boolean;
  ignoreVoidReturningFunctions: boolean;
}

const MESSAGES = {
  invalidVoidExpr: 'This gives no value, yet it stands where one is used. Make it a statement of its own.',
  invalidVoidExprArrow: 'This gives no value, yet the arrow seems to return one. Put braces around the body.',
  invalidVoidExprArrowWrapVoid: 'This gives no value, yet the arrow seems to return one. Put `void` before it.',
  invalidVoidExprReturn: 'This gives no value, yet it seems to be returned. Call it first, and then `return`.',
  invalidVoidExprReturnLast: 'This gives no value, yet it seems to be returned. Drop the `return`.',
  invalidVoidExprReturnWrapVoid: 'This gives no value, yet it seems to be returned. Put `void` before it.',
  invalidVoidExprWrapVoid:
    'This gives no value, yet it stands where one is used. Make it a statement of its own, or put `void` before it.',
  voidExprWrapVoid: 'Put `void` before it.',
};

export default createRule<[Options], keyof typeof MESSAGES>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow using the result of a call that gives nothing',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreArrowShorthand: { type: 'boolean', description: 'Allow it as the body of an arrow function.' },
          ignoreVoidOperator: { type: 'boolean', description: 'Allow it after `void`, and fix by adding that.' },
          ignoreVoidReturningFunctions: {
            type: 'boolean',
            description: 'Allow returning it from a function that is declared or expected to return `void`.',
          },
        },
      },
    ],
    defaultOptions: [{ ignoreArrowShorthand: false, ignoreVoidOperator: false, ignoreVoidReturningFunctions: false }],
  },

  create(context) {
    const [options] = context.options;
    const types = getTypeServices(context);

    /** What uses the value of an expression, if the options mind. */
    function consumerOf(node: TSESTree.Node): TSESTree.Node | undefined {
      const { parent } = node;
      switch (parent?.type) {
        case 'ExpressionStatement':
          return undefined;
        case 'SequenceExpression':
          return parent.expressions.at(-1) === node ? parent : undefined;
        case 'ChainExpression':
          return consumerOf(parent);
        case 'LogicalExpression':
          return parent.right === node ? consumerOf(parent) : parent;
        case 'ConditionalExpression':
          return parent.test === node ? parent : consumerOf(parent);
        case 'ArrowFunctionExpression':
          return options.ignoreArrowShorthand ? undefined : parent;
        case 'UnaryExpression':
          return parent.operator === 'void' && options.ignoreVoidOperator ? undefined : parent;
        default:
          return parent;
      }
    }

    function returnsVoid(fn: FunctionNode): boolean {
      const { checker } = types;
      if (fn.returnType) return includesKind(checker, types.typeAt(fn.returnType.typeAnnotation), ['void']);
      const expected = fn.type === 'FunctionDeclaration' ? undefined : types.contextualType(fn);
      const signatures = expected ? possibleCallSignatures(checker, expected) : [];
      return signatures.some(signature => includesKind(checker, checker.returnType(signature), ['void']));
    }

    const isMisplaced = (node: TSESTree.Node): boolean => !!consumerOf(node) && givesNothing(context, node);

    function check(node: TSESTree.Node): void {
      const consumer = consumerOf(node);
      if (!consumer || !givesNothing(context, node)) return;
      const mark: TSESLint.ReportFixFunction = fixer => addVoid(fixer, context.sourceCode, node);
      if (consumer.type !== 'ArrowFunctionExpression' && consumer.type !== 'ReturnStatement') {
        const suggest = [{ messageId: 'voidExprWrapVoid', fix: mark } as const];
        context.report(
          options.ignoreVoidOperator
            ? { node, messageId: 'invalidVoidExprWrapVoid', suggest }
            : { node, messageId: 'invalidVoidExpr' },
        );
        return;
      }
      const fn = enclosingFunction(node);
      if (options.ignoreVoidReturningFunctions && fn && returnsVoid(fn)) return;
      if (options.ignoreVoidOperator) {
        const place = consumer.type === 'ReturnStatement' ? 'Return' : 'Arrow';
        context.report({ node, messageId: `invalidVoidExpr${place}WrapVoid`, fix: mark });
      } else if (consumer.type === 'ReturnStatement') {
        const messageId = isLastStatement(consumer, fn) ? 'invalidVoidExprReturnLast' : 'invalidVoidExprReturn';
        context.report({ node, messageId, fix: splitReturn(context, consumer, fn) });
      } else {
        context.report({ node, messageId: 'invalidVoidExprArrow', fix: addBraces(context, consumer) });
      }
    }

    types.warmUp<TSESTree.Node>({ AwaitExpression: isMisplaced, CallExpression: isMisplaced });
    return { AwaitExpression: check, CallExpression: check, TaggedTemplateExpression: check };
  },
});
