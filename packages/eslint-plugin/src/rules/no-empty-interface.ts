import { baseText, canBeAlias, isDefaultExport, replaceByAlias, rewriteEmpty } from '../aliases/from-interface';
import { enclosingModules, isDeclarationFile } from '../ast/ambient';
import { createRule } from '../create-rule';

export default createRule<[{ allowSingleExtends: boolean }], 'noEmpty' | 'noEmptyWithSuper'>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow interfaces without members', requiresTypeChecking: false },
    deprecated: {
      message: 'no-empty-object-type reports these interfaces, and `{}` too.',
      replacedBy: [{ rule: { name: 'no-empty-object-type' } }],
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      noEmpty: 'Without members, this interface also accepts numbers and strings. Give it members, or remove it.',
      noEmptyWithSuper: 'This interface adds nothing to the type that it extends. Make it an alias of that type.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowSingleExtends: { type: 'boolean', description: 'Allow an empty interface that renames one other type.' },
        },
      },
    ],
    defaultOptions: [{ allowSingleExtends: false }],
  },

  create(context) {
    const { sourceCode } = context;
    return {
      TSInterfaceDeclaration(node) {
        if (!rewriteEmpty(node)) return;
        const [base] = node.extends;
        if (!base) {
          context.report({ node: node.id, messageId: 'noEmpty' });
          return;
        }
        if (context.options[0].allowSingleExtends) return;
        const messageId = 'noEmptyWithSuper';
        const isSafe = !isDefaultExport(node) && canBeAlias(context, node, rewriteEmpty);
        const fix = isSafe ? replaceByAlias(sourceCode, node, baseText(sourceCode, base)) : null;
        // Typings often leave an interface empty for their users to fill.
        const mayBeOpen =
          isDeclarationFile(context.filename) && enclosingModules(node)[0]?.declare && !node.typeParameters;
        context.report({
          node: node.id,
          messageId,
          ...(fix && mayBeOpen ? { suggest: [{ messageId, fix }] } : { fix }),
        });
      },
    };
  },
});
