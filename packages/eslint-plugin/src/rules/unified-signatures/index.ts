import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { haveSameNames, type Merge, mergeOf, outlineOf } from './merging';
import { overloadGroups } from './overload-groups';

type Options = Record<'ignoreDifferentlyNamedParameters' | 'ignoreOverloadsWithDifferentJSDoc', boolean>;

export default createRule<[Options], Merge['messageId']>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow two overloads that one signature could replace',
      requiresTypeChecking: false,
      presets: { strictTypeChecked: true },
    },
    messages: {
      allParametersAreSame: 'This overload takes the same parameters as the one on line {{line}}. Remove one of them.',
      omittingRestParameter:
        'The overloads on lines {{line}} and {{own}} differ only in whether they take more. Keep one, with this rest parameter.',
      omittingSingleParameter:
        'The overloads on lines {{line}} and {{own}} differ only in whether they take more. Keep one, with optional parameters.',
      singleParameterDifference:
        'Only this parameter sets the overload apart from the one on line {{line}}, so a union of their types fits neither. Keep one that takes the union.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreDifferentlyNamedParameters: {
            type: 'boolean',
            description: 'Leave overloads alone that give a parameter different names.',
          },
          ignoreOverloadsWithDifferentJSDoc: {
            type: 'boolean',
            description: 'Leave overloads alone that have different block comments.',
          },
        },
      },
    ],
    defaultOptions: [{ ignoreDifferentlyNamedParameters: false, ignoreOverloadsWithDifferentJSDoc: false }],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const commentOf = (holder: TSESTree.Node): string | undefined =>
      options.ignoreOverloadsWithDifferentJSDoc
        ? sourceCode.getCommentsBefore(holder).findLast(({ type }) => type === 'Block')?.value
        : undefined;

    function check(holders: readonly TSESTree.Node[], typeParameters?: TSESTree.TSTypeParameterDeclaration): void {
      const outer = typeParameters?.params.map(({ name }) => name.name) ?? [];
      for (const group of overloadGroups(sourceCode, holders).filter(({ length }) => length > 1)) {
        const overloads = group.map(({ signature, holder }) => ({
          ...outlineOf(sourceCode, signature, outer),
          comment: commentOf(holder),
        }));
        overloads.forEach((second, index) => {
          for (const first of overloads.slice(0, index)) {
            if (first.comment !== second.comment) continue;
            if (options.ignoreDifferentlyNamedParameters && !haveSameNames(first, second)) continue;
            const merge = mergeOf(first, second);
            if (merge)
              context.report({ ...merge, data: { line: first.node.loc.start.line, own: second.node.loc.start.line } });
          }
        });
      }
    }

    return {
      ClassDeclaration: ({ body, typeParameters }) => check(body.body, typeParameters),
      Program: ({ body }) => check(body),
      TSInterfaceDeclaration: ({ body, typeParameters }) => check(body.body, typeParameters),
      TSModuleBlock: ({ body }) => check(body),
      TSTypeLiteral: ({ members }) => check(members),
    };
  },
});
