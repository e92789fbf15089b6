'use strict';

const { typeMatchesSomeSpecifier, typeOrValueSpecifiersSchema } = require('@typeward/type-utils');

/** Built on a `ts.Program`, so it needs TypeScript 5 or 6 and a parser that gives one. */
module.exports = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow values of the listed types in template literals' },
    messages: { restricted: 'Format this value yourself before it goes into a string.' },
    schema: [{ type: 'object', properties: { types: typeOrValueSpecifiersSchema }, additionalProperties: false }],
    defaultOptions: [{ types: [{ from: 'lib', name: 'Date' }] }],
  },

  create(context) {
    const [{ types }] = context.options;
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
    if (!program) {
      throw new Error(`${context.filename} has no ts.Program. Use a type-aware parser with TypeScript 5 or 6.`);
    }
    return {
      TemplateLiteral({ expressions }) {
        for (const node of expressions) {
          const type = program.getTypeChecker().getTypeAtLocation(esTreeNodeToTSNodeMap.get(node));
          if (typeMatchesSomeSpecifier(type, types, program)) context.report({ node, messageId: 'restricted' });
        }
      },
    };
  },
};
