import { getTypeServices } from '@typeward/parser-services';
import type { Meaning } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { contains } from '../ast/descendants';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';

/** A member of an enum or a namespace can have such a name, which cannot stand alone. */
const RESERVED =
  /^(?:await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

export default createRule<[], 'unnecessaryQualifier'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow naming a namespace or an enum to reach a member from inside it',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    messages: { unnecessaryQualifier: '`{{name}}` is in scope here by itself. Remove what stands before it.' },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);
    const around: TSESTree.Node[] = [];
    let reported: TSESTree.Node | undefined;

    function check(node: TSESTree.Node, qualifier: TSESTree.Node, name: TSESTree.Identifier): void {
      if (around.length === 0 || !isPath(qualifier) || RESERVED.test(name.name)) return;
      if ((reported && contains(reported, node)) || around.some(id => contains(node, id))) return;
      const { checker } = types;
      const owner = types.symbolAt(qualifier);
      const isAround = (id: TSESTree.Node): boolean => {
        const symbol = types.symbolAt(id);
        return !!owner && !!symbol && checker.shareDeclaration(checker.resolveAlias(owner), symbol);
      };
      const located = around.some(isAround) ? types.nodeOf(name) : undefined;
      const [alone, reached] = located ? [checker.symbolInScope(located, meaningOf(node)), types.symbolAt(name)] : [];
      if (!alone || !reached || !checker.shareDeclaration(checker.resolveAlias(alone), checker.resolveAlias(reached)))
        return;
      reported = node;
      context.report({
        node: qualifier,
        messageId: 'unnecessaryQualifier',
        data: { name: name.name },
        fix: keepingComments(sourceCode, fixer => fixer.removeRange([node.range[0], name.range[0]])),
      });
    }

    function enter({ id }: TSESTree.TSEnumDeclaration | TSESTree.TSModuleDeclaration): void {
      let first: TSESTree.Node = id;
      while (first.type === 'TSQualifiedName') first = first.left;
      around.push(first);
    }

    return {
      TSEnumDeclaration: enter,
      TSModuleDeclaration: enter,
      'TSEnumDeclaration:exit': () => void around.pop(),
      'TSModuleDeclaration:exit': () => void around.pop(),
      TSQualifiedName: node => check(node, node.left, node.right),
      MemberExpression(node) {
        if (!node.computed && node.property.type === 'Identifier') check(node, node.object, node.property);
      },
    };
  },
});

function isPath(node: TSESTree.Node): boolean {
  if (node.type === 'MemberExpression') return !node.computed && isPath(node.object);
  return node.type === 'Identifier' || node.type === 'TSQualifiedName';
}

/** What the last name of a path is looked up as. */
function meaningOf(path: TSESTree.Node): Meaning {
  let whole = path;
  while (whole.parent?.type === path.type) whole = whole.parent;
  switch (whole.parent?.type) {
    case 'TSTypeReference':
    case 'TSClassImplements':
    case 'TSInterfaceHeritage':
      return whole === path ? 'type' : 'namespace';
    case 'TSImportEqualsDeclaration':
      return 'namespace';
    default:
      return 'value';
  }
}
