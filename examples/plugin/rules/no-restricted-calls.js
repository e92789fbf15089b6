'use strict';

const { getTypeServices } = require('@typeward/parser-services');
const { compileSpecifiers, uncheckedSpecifiersSchema } = require('@typeward/type-utils');

/** Built on `getTypeServices`, so it runs on both engines and under any parser. */
module.exports = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow calling the listed functions, under any name' },
    messages: { restricted: '`{{ callee }}` is restricted in this project.' },
    schema: [{ type: 'object', properties: { calls: uncheckedSpecifiersSchema }, additionalProperties: false }],
    defaultOptions: [{ calls: [{ from: 'lib', name: 'Math.random' }] }],
  },

  create(context) {
    const restricted = compileSpecifiers(context.options[0].calls, 'calls');
    const types = getTypeServices(context);
    return {
      CallExpression(node) {
        if (restricted.matchesValue(types, types.nodeOf(node.callee))) {
          context.report({ node, messageId: 'restricted', data: { callee: context.sourceCode.getText(node.callee) } });
        }
      },
    };
  },
};
