import { getTypeServices } from '@typeward/parser-services';
import { hasThenable, parameterTypeAt } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../../ast/functions';
import { skipWrappers } from '../../ast/wrappers';
import { createRule } from '../../create-rule';
import { methodCall } from '../../promises/chains';
import { annotationOf, bindingOf, suggestUnknown } from './annotation';

const ANYTHING = 'A promise can reject with anything';
const messages = {
  addUnknownRestTypeAnnotationSuggestion: 'Annotate the rest parameter with `[unknown]`.',
  addUnknownTypeAnnotationSuggestion: 'Annotate the parameter with `unknown`.',
  useUnknown: `${ANYTHING}, whatever the type of this \`{{method}}\` callback's parameter says. Make it \`unknown\`, and narrow it.`,
  useUnknownArrayDestructuringPattern: `${ANYTHING}, and this pattern throws if it is not iterable. Take an \`unknown\` parameter, and narrow it.`,
  useUnknownObjectDestructuringPattern: `${ANYTHING}, and this pattern assumes an object. Take an \`unknown\` parameter, and narrow it.`,
  wrongRestTypeAnnotationSuggestion: 'Change the annotation to `[unknown]`.',
  wrongTypeAnnotationSuggestion: 'Change the annotation to `unknown`.',
};

const HANDLER_POSITION: ReadonlyMap<string, number> = new Map([
  ['catch', 0],
  ['then', 1],
]);

export default createRule<[], keyof typeof messages>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require the parameter of a rejection handler to be `unknown`',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true, strict: true },
    },
    hasSuggestions: true,
    messages,
    schema: [],
    defaultOptions: [],
  },
  create(context) {
    const types = getTypeServices(context);

    function takesUnknown(handler: FunctionNode): boolean {
      const signature = types.signatureOf(handler);
      const reason = signature && parameterTypeAt(types.checker, signature, 0);
      return !reason || types.checker.kindOf(reason) === 'unknown';
    }

    function checkHandler(handler: FunctionNode, method: string, receiver: TSESTree.Node): void {
      const node = handler.params.find(parameter => parameter.type !== 'Identifier' || parameter.name !== 'this');
      if (!node || annotationOf(node)?.typeAnnotation.type === 'TSUnknownKeyword') return;
      if (!hasThenable(types.checker, types.typeAt(receiver)) || takesUnknown(handler)) return;
      const { type } = bindingOf(node);
      if (type === 'ArrayPattern') context.report({ node, messageId: 'useUnknownArrayDestructuringPattern' });
      else if (type === 'ObjectPattern') context.report({ node, messageId: 'useUnknownObjectDestructuringPattern' });
      else {
        const suggest = suggestUnknown(context, handler, node);
        context.report({ node, messageId: 'useUnknown', data: { method }, suggest });
      }
    }

    return {
      CallExpression(node) {
        const call = node.arguments.length > 0 ? methodCall(context.sourceCode, node) : undefined;
        const position = call && HANDLER_POSITION.get(call.method);
        const argument = position === undefined ? undefined : node.arguments[position];
        if (!call || !argument || node.arguments[0]?.type === 'SpreadElement') return;
        for (const handler of functionsIn(argument)) checkHandler(handler, call.method, call.receiver);
      },
    };
  },
});

/** The functions, written in place, that an expression can give. */
function functionsIn(expression: TSESTree.Node): FunctionNode[] {
  const node = skipWrappers(expression);
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(functionsIn);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(functionsIn);
    case 'SequenceExpression':
      return node.expressions.slice(-1).flatMap(functionsIn);
    default:
      return isFunction(node) ? [node] : [];
  }
}
