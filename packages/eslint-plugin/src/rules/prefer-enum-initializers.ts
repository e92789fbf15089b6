import { createRule } from '../create-rule';

export default createRule<[], 'defineInitializer' | 'defineInitializerSuggestion'>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Require a written value for each member of an enum', requiresTypeChecking: false },
    hasSuggestions: true,
    messages: {
      defineInitializer:
        'The value of {{name}} follows from its position, so it changes when members move. Write it out.',
      defineInitializerSuggestion: 'Give it the value {{value}}.',
    },
    schema: [],
  },

  create(context) {
    return {
      TSEnumBody({ members }) {
        members.forEach((node, index) => {
          if (node.initializer) return;
          const name = context.sourceCode.getText(node.id);
          const next = members[index + 1];
          // A member without a value cannot follow one whose value is a string.
          const asString = next && !next.initializer ? [] : [node.id.type === 'Identifier' ? `'${name}'` : name];
          context.report({
            node,
            messageId: 'defineInitializer',
            data: { name },
            suggest: [index, index + 1, ...asString].map(value => ({
              messageId: 'defineInitializerSuggestion',
              data: { value },
              fix: fixer => fixer.insertTextAfter(node, ` = ${value}`),
            })),
          });
        });
      },
    };
  },
});
