import { getTypeServices } from '@typeward/parser-services';
import type { TypeOrValueSpecifier } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { allowList, specifierListSchema } from '../../options/allow-list';
import { findMutation } from './mutations';

interface Options {
  allow: TypeOrValueSpecifier[];
  checkParameterProperties: boolean;
  ignoreInferredTypes: boolean;
  treatMethodsAsReadonly: boolean;
}

/** Annotations that are readonly whatever the program says. */
const IMMUTABLE_SYNTAX = /^TS(?:\w+Keyword|LiteralType|TemplateLiteralType|FunctionType|ConstructorType)$/;

export default createRule<[Options], 'shouldBeReadonly'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require parameters to have types that a function cannot write to',
      requiresTypeChecking: true,
    },
    messages: {
      shouldBeReadonly:
        "The function can change its caller's data through this parameter: {{ mutation }}. Make that readonly, or list the type in `allow`.",
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: specifierListSchema('Types that count as readonly, at any depth.'),
          checkParameterProperties: {
            type: 'boolean',
            description: 'Check the parameters of a constructor that also declare a property.',
          },
          ignoreInferredTypes: { type: 'boolean', description: 'Skip parameters that have no type annotation.' },
          treatMethodsAsReadonly: {
            type: 'boolean',
            description: 'Count methods as readonly, although they can be assigned to.',
          },
        },
      },
    ],
    defaultOptions: [
      { allow: [], checkParameterProperties: true, ignoreInferredTypes: false, treatMethodsAsReadonly: false },
    ],
  },

  create(context) {
    const [options] = context.options;
    const types = getTypeServices(context);
    const policy = { options, allow: allowList(context, 'allow', options.allow) };

    function check({ params }: { params: readonly TSESTree.Parameter[] }): void {
      for (const written of params) {
        if (written.type === 'TSParameterProperty' && !options.checkParameterProperties) continue;
        const node = written.type === 'TSParameterProperty' ? written.parameter : written;
        const annotation = (node.type === 'AssignmentPattern' ? node.left : node).typeAnnotation?.typeAnnotation;
        if (annotation ? IMMUTABLE_SYNTAX.test(annotation.type) : options.ignoreInferredTypes) continue;
        const mutation = findMutation(types.checker, types.typeAt(annotation ?? node), annotation, policy);
        if (mutation) context.report({ node, messageId: 'shouldBeReadonly', data: { mutation } });
      }
    }

    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
      TSCallSignatureDeclaration: check,
      TSConstructSignatureDeclaration: check,
      TSDeclareFunction: check,
      TSEmptyBodyFunctionExpression: check,
      TSFunctionType: check,
      TSMethodSignature: check,
    };
  },
});
