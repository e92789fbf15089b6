import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { reportFaults } from '../../fault-finders';
import type { Call } from '../../void-slots/routes';
import { type Fault, faultsOfFunction, mayReturnValue, type MessageId, type Options } from './results';
import { voidSlotsOf } from './slots';

export default createRule<[Options], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a function that returns a value where one that returns nothing is expected',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: {
      asyncFunc:
        'Those who call this function expect `void`, so nothing waits for its promise. Start the work from a function that is not async.',
      nonVoidFunc:
        'Those who call this function expect `void`, so its result is lost. Give them a function that returns nothing.',
      nonVoidReturn: 'Those who call this function expect `void`, so this value is lost. Do not return it.',
      suggestAddVoidOp: 'Discard the value with `void`.',
      suggestWrapInAsyncIIFE: 'Move the body into an async arrow that is called at once.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowReturnAny: { type: 'boolean', description: 'Take a result of type `any` for no value.' },
        },
      },
    ],
    defaultOptions: [{ allowReturnAny: false }],
  },
  create(context) {
    function at(value: TSESTree.Node | null): Fault[] {
      if (!value) return [];
      const slots = voidSlotsOf(context, value, () => mayReturnValue(context, value));
      return slots ? faultsOfFunction(context, value, slots) : [];
    }
    const inCall = (call: Call): Fault[] => call.arguments.flatMap(at);

    return reportFaults(context, [
      {
        ArrayExpression: ({ elements, parent }) => (parent.type === 'SpreadElement' ? [] : elements.flatMap(at)),
        ArrowFunctionExpression: ({ body }) => at(body),
        AssignmentExpression: ({ right }) => at(right),
        CallExpression: inCall,
        JSXAttribute: ({ value }) => (value?.type === 'JSXExpressionContainer' ? at(value.expression) : []),
        MethodDefinition: ({ kind, value }) => (kind === 'method' ? at(value) : []),
        NewExpression: inCall,
        Property: ({ kind, parent, value }) => (kind === 'init' && parent.type === 'ObjectExpression' ? at(value) : []),
        PropertyDefinition: ({ value }) => at(value),
        ReturnStatement: ({ argument }) => at(argument),
        VariableDeclarator: ({ init }) => at(init),
      },
    ]);
  },
});
