import { getTypeServices } from '@typeward/parser-services';
import type { Type, TypeOrValueSpecifier } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { functionHeadLocation, type FunctionNode } from '../../ast/functions';
import { overloadsOf } from '../../ast/overloads';
import { createRule } from '../../create-rule';
import { addAsync, canBeAsync } from '../../fix/async';
import { allowList, specifierListSchema } from '../../options/allow-list';
import { compilesAsAsync } from './async-form';
import { kindOfResult, type ResultKind, returnsPlainValue } from './results';

interface Options {
  readonly allowAny: boolean;
  readonly allowedPromiseNames: readonly TypeOrValueSpecifier[];
  readonly checkArrowFunctions: boolean;
  readonly checkFunctionDeclarations: boolean;
  readonly checkFunctionExpressions: boolean;
  readonly checkMethodDeclarations: boolean;
}

export default createRule<[Options], 'missingAsync' | 'missingAsyncHybridReturn'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `async` on functions that return a promise',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    messages: {
      missingAsync:
        'This function {{returns}} but is not async, so it can fail both by throwing and by rejecting. {{remedy}}',
      missingAsyncHybridReturn:
        'This function returns a promise on some paths only. Make it `async`, or write a return type that allows both.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowAny: { type: 'boolean', description: 'Allow functions that return `any` or `unknown`.' },
          allowedPromiseNames: specifierListSchema('Other types to treat as promises, along with their subtypes.'),
          checkArrowFunctions: { type: 'boolean', description: 'Check arrow functions.' },
          checkFunctionDeclarations: { type: 'boolean', description: 'Check function declarations.' },
          checkFunctionExpressions: {
            type: 'boolean',
            description: 'Check function expressions, and the methods of object literals.',
          },
          checkMethodDeclarations: { type: 'boolean', description: 'Check the methods of classes.' },
        },
      },
    ],
    defaultOptions: [
      {
        allowAny: true,
        allowedPromiseNames: [],
        checkArrowFunctions: true,
        checkFunctionDeclarations: true,
        checkFunctionExpressions: true,
        checkMethodDeclarations: true,
      },
    ],
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);
    const otherPromises = allowList(context, 'allowedPromiseNames', options.allowedPromiseNames);

    function resultOf(node: TSESTree.Node): Type {
      const signature = types.signatureOf(node);
      return signature ? types.checker.returnType(signature) : types.checker.keywordType('void');
    }

    function check(fn: FunctionNode): void {
      if (fn.async || fn.generator || !canBeAsync(fn)) return;
      const overloads = overloadsOf(sourceCode, fn);
      if (overloads.length === 0 && returnsPlainValue(fn)) return;
      const kindOf = (type: Type): ResultKind => kindOfResult(types.checker, type, otherPromises);
      const overloadResults = overloads.map(resultOf);
      const kinds = (overloads.length > 0 ? overloadResults : [resultOf(fn)]).map(kindOf);
      const place = { node: fn, loc: functionHeadLocation(sourceCode, fn) };

      if (kinds.includes('unknown')) {
        const data = { returns: 'may return a promise', remedy: 'Make it `async`, or give it a precise return type.' };
        if (!options.allowAny) context.report({ ...place, messageId: 'missingAsync', data });
        return;
      }
      if (kinds.includes('other')) return;
      const result = resultOf(fn);
      const isMixed = kinds.includes('mixed');
      // A written return type that allows a plain value is deliberate.
      if (isMixed && (fn.returnType || (overloads.length > 0 && kindOf(result) !== 'promise'))) return;
      context.report({
        ...place,
        messageId: isMixed ? 'missingAsyncHybridReturn' : 'missingAsync',
        data: { returns: 'returns a promise', remedy: 'Make it `async`.' },
        fix: fixer =>
          compilesAsAsync(context, types, fn, result, overloadResults) ? addAsync(fixer, sourceCode, fn) : null,
      });
    }

    return {
      ArrowFunctionExpression(fn) {
        if (options.checkArrowFunctions) check(fn);
      },
      FunctionDeclaration(fn) {
        if (options.checkFunctionDeclarations) check(fn);
      },
      FunctionExpression(fn) {
        const isMethod = fn.parent.type === 'MethodDefinition';
        if (isMethod ? options.checkMethodDeclarations : options.checkFunctionExpressions) check(fn);
      },
    };
  },
});
