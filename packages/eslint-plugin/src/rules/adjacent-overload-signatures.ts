import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { withoutExport, writtenName } from '../members/names';

interface Options {
  ignoreAccessors: boolean;
}

export default createRule<[Options], 'adjacentSignature'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require the overloads of a function or method to stand together',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    messages: {
      adjacentSignature:
        'This signature of {{name}} stands apart from the others, where a reader can miss it. Move it to them.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: { ignoreAccessors: { type: 'boolean', description: 'Let a getter and its setter stand apart.' } },
      },
    ],
    defaultOptions: [{ ignoreAccessors: false }],
  },

  create(context) {
    const [options] = context.options;

    function check(members: readonly TSESTree.Node[]): void {
      const seen = new Set<string>();
      let previous: string | undefined;
      for (const node of members) {
        const name = overloadedName(context.sourceCode, withoutExport(node), options);
        if (name !== undefined && name !== previous && seen.has(name)) {
          context.report({ node, messageId: 'adjacentSignature', data: { name } });
        }
        if (name !== undefined) seen.add(name);
        previous = name;
      }
    }

    const checkBody = ({ body }: { body: readonly TSESTree.Node[] }): void => check(body);
    return {
      BlockStatement: checkBody,
      ClassBody: checkBody,
      Program: checkBody,
      TSInterfaceBody: checkBody,
      TSModuleBlock: checkBody,
      TSTypeLiteral: ({ members }) => check(members),
    };
  },
});

/** The same words for all signatures of one thing. */
function overloadedName(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, options: Options): string | undefined {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return node.id ? `\`${node.id.name}\`` : undefined;
    case 'MethodDefinition':
    case 'TSMethodSignature': {
      if (options.ignoreAccessors && (node.kind === 'get' || node.kind === 'set')) return undefined;
      const name = writtenName(sourceCode, node);
      const isQuoted = node.key.type === 'Literal' && name.startsWith('#');
      return `\`${node.static ? 'static ' : ''}${isQuoted ? `'${name}'` : name}\``;
    }
    case 'TSCallSignatureDeclaration':
      return 'the call';
    case 'TSConstructSignatureDeclaration':
      return 'the construction';
    default:
      return undefined;
  }
}
