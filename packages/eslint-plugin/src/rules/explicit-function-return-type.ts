import { type FunctionNode, functionHeadLocation, memberOf } from '../ast/functions';
import { createRule } from '../create-rule';
import {
  lacksReturnType,
  RETURN_TYPE_DEFAULTS,
  RETURN_TYPE_SCHEMAS,
  type ReturnTypeOptions,
} from '../return-types/evident-results';
import { isTypedFromOutside, standsInTypedPlace } from '../return-types/typed-places';

interface Options extends ReturnTypeOptions {
  allowConciseArrowFunctionExpressionsStartingWithVoid: boolean;
  allowedNames: string[];
  allowExpressions: boolean;
  allowFunctionsWithoutTypeParameters: boolean;
  allowIIFEs: boolean;
}

/** In one of these, a function expression is a declaration in all but form. */
const DECLARING = /^(?:ExportDefaultDeclaration|MethodDefinition|PropertyDefinition|VariableDeclarator)$/;

export default createRule<[Options], 'missingReturnType'>({
  meta: {
    type: 'problem',
    docs: { description: 'Require a written return type on each function', requiresTypeChecking: false },
    messages: {
      missingReturnType: 'The return type is inferred, so an edit of the body can change it unnoticed. Write it out.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...RETURN_TYPE_SCHEMAS,
          allowConciseArrowFunctionExpressionsStartingWithVoid: {
            type: 'boolean',
            description: 'Exempt an arrow whose body is a `void` expression.',
          },
          allowedNames: {
            type: 'array',
            items: { type: 'string' },
            description: 'The names of functions and methods to exempt.',
          },
          allowExpressions: {
            type: 'boolean',
            description:
              'With `allowTypedFunctionExpressions`, exempt every function that is not a declaration or the value of one.',
          },
          allowFunctionsWithoutTypeParameters: { type: 'boolean', description: 'Check only generic functions.' },
          allowIIFEs: { type: 'boolean', description: 'Exempt a function that is called where it is written.' },
        },
      },
    ],
    defaultOptions: [
      {
        ...RETURN_TYPE_DEFAULTS,
        allowConciseArrowFunctionExpressionsStartingWithVoid: false,
        allowedNames: [],
        allowExpressions: false,
        allowFunctionsWithoutTypeParameters: false,
        allowIIFEs: false,
      },
    ],
  },

  create(context) {
    const [given] = context.options;
    const allowsConst = given.allowDirectConstAssertionInArrowFunctions && given.allowTypedFunctionExpressions;
    const options = { ...given, allowDirectConstAssertionInArrowFunctions: allowsConst };

    function isExempt(fn: FunctionNode): boolean {
      const { body, parent } = fn;
      const isVoid = body.type === 'UnaryExpression' && body.operator === 'void';
      if (options.allowConciseArrowFunctionExpressionsStartingWithVoid && isVoid) return true;
      if (options.allowFunctionsWithoutTypeParameters && !fn.typeParameters) return true;
      if (options.allowIIFEs && parent.type === 'CallExpression') return true;
      if (options.allowedNames.includes(nameOf(fn) ?? '')) return true;
      if (!options.allowTypedFunctionExpressions || fn.type === 'FunctionDeclaration') return false;
      return (
        (options.allowExpressions && !DECLARING.test(parent.type)) || standsInTypedPlace(fn) || isTypedFromOutside(fn)
      );
    }

    function check(fn: FunctionNode): void {
      if (!lacksReturnType(fn, options) || isExempt(fn)) return;
      context.report({ loc: functionHeadLocation(context.sourceCode, fn), messageId: 'missingReturnType' });
    }

    return { ArrowFunctionExpression: check, FunctionDeclaration: check, FunctionExpression: check };
  },
});

function nameOf(fn: FunctionNode): string | undefined {
  const member = memberOf(fn);
  const given = fn.parent.type === 'VariableDeclarator' ? fn.parent.id : member?.computed ? undefined : member?.key;
  const name = fn.id ?? given;
  return name?.type === 'Identifier' ? name.name : undefined;
}
