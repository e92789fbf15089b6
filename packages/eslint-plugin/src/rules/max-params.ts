import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../ast/functions';
import { thisParameterOf } from '../ast/this-owner';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';

export default createRule<[{ countVoidThis: boolean; max: number; maximum?: number }], 'exceed'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Limit how many parameters a function has',
      requiresTypeChecking: false,
      replaces: 'max-params',
    },
    messages: {
      exceed: '{{name}} takes {{count}} parameters, and the limit is {{max}}. Group some of them in an object.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          countVoidThis: { type: 'boolean', description: 'Count `this: void` as a parameter.' },
          max: { type: 'integer', minimum: 0, description: 'The most parameters that a function may have.' },
          maximum: { type: 'integer', minimum: 0, description: 'An older name for `max`.' },
        },
      },
    ],
    defaultOptions: [{ countVoidThis: false, max: 3 }],
  },

  create(context) {
    const [options] = context.options;
    const core = coreListeners('max-params', context, {
      options: [{ ...options, countThis: 'always' }],
      report(report) {
        const { node } = report as { node: TSESTree.Node };
        const arrow =
          node.type === 'TSFunctionType' && node.returnType && context.sourceCode.getFirstToken(node.returnType);
        context.report(arrow ? { ...report, loc: arrow.loc } : report);
      },
    });
    function check(node: FunctionNode | TSESTree.TSDeclareFunction | TSESTree.TSFunctionType): void {
      const skipsThis =
        !options.countVoidThis && thisParameterOf(node)?.typeAnnotation?.typeAnnotation.type === 'TSVoidKeyword';
      core.FunctionDeclaration?.(
        skipsThis ? ({ ...node, parent: node.parent, params: node.params.slice(1) } as TSESTree.Node) : node,
      );
    }
    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
      TSDeclareFunction: check,
      TSFunctionType: check,
    };
  },
});
