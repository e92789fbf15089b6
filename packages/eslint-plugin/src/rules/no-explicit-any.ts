import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { usedTypeName } from '../scopes/type-names';

interface Options {
  fixToUnknown: boolean;
  ignoreRestArgs: boolean;
}

type MessageId = 'suggestNever' | 'suggestPropertyKey' | 'suggestUnknown' | 'unexpectedAny';

export default createRule<[Options], MessageId>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow writing `any`, which switches type checking off',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      unexpectedAny: 'Nothing that is done with an `any` is checked. Write the real type, or `unknown`.',
      suggestUnknown: 'Write `unknown`, which takes every value and must be narrowed before use.',
      suggestNever: 'Write `never`, which suits a parameter that is never given.',
      suggestPropertyKey: 'Write `PropertyKey`, which is the same type as `keyof any`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          fixToUnknown: { type: 'boolean', description: 'Let `--fix` put `unknown` in the place of `any`.' },
          ignoreRestArgs: { type: 'boolean', description: 'Allow `any[]` as the type of a rest parameter.' },
        },
      },
    ],
    defaultOptions: [{ fixToUnknown: false, ignoreRestArgs: false }],
  },

  create(context) {
    const [{ fixToUnknown, ignoreRestArgs }] = context.options;
    const offer = (
      messageId: MessageId,
      node: TSESTree.Node,
      text: string,
    ): TSESLint.SuggestionReportDescriptor<MessageId> => ({
      messageId,
      fix: keepingComments(context.sourceCode, fixer => fixer.replaceText(node, text)),
    });
    return {
      TSAnyKeyword(node) {
        if (ignoreRestArgs && isRestElementType(node)) return;
        const { parent } = node;
        const isKeys = parent.type === 'TSTypeOperator' && parent.operator === 'keyof';
        const best = isKeys
          ? offer('suggestPropertyKey', parent, 'PropertyKey')
          : offer('suggestUnknown', node, isRestType(node) ? 'unknown[]' : 'unknown');
        const suggest = isKeys ? [best] : [best, offer('suggestNever', node, 'never')];
        context.report({ node, messageId: 'unexpectedAny', fix: fixToUnknown ? best.fix : null, suggest });
      },
    };
  },
});

function isRestType(type: TSESTree.Node | undefined): boolean {
  return type?.parent?.type === 'TSTypeAnnotation' && type.parent.parent.type === 'RestElement';
}

/** Whether a type is a direct part of the type of a rest parameter, which may be `readonly`. */
function isRestElementType({ parent }: TSESTree.TSAnyKeyword): boolean {
  const outer = parent.parent;
  if (isRestType(parent)) return true;
  if (!outer || !isRestType(outer)) return false;
  if (outer.type === 'TSTypeOperator') return outer.operator === 'readonly';
  return ['Array', 'ReadonlyArray'].includes(usedTypeName(outer) ?? '');
}
