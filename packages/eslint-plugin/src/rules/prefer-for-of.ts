import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains } from '../ast/descendants';
import { outermostWrapper } from '../ast/wrappers';
import { isWritten } from '../ast/write-targets';
import { createRule } from '../create-rule';

export default createRule<[], 'preferForOf'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `for…of` where an index only serves to read each element',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    messages: { preferForOf: 'The index only serves to read each element. Loop over the elements with `for…of`.' },
    schema: [],
    defaultOptions: [],
  },

  create: context => ({
    ForStatement(node) {
      const { sourceCode } = context;
      const { init, test, update, body } = node;
      if (init?.type !== 'VariableDeclaration' || init.kind === 'const' || init.declarations.length !== 1) return;
      const { id, init: start = null } = init.declarations[0] ?? {};
      if (id?.type !== 'Identifier' || !isNumber(start, 0) || !addsOne(update, id.name)) return;
      const list = listBounding(test, id.name);
      const uses = sourceCode
        .getDeclaredVariables(init)[0]
        ?.references.filter(({ identifier }) => contains(body, identifier));
      if (list && uses?.every(({ identifier }) => readsElement(sourceCode, identifier, list)))
        context.report({ node, messageId: 'preferForOf' });
    },
  }),
});

function isNumber(node: TSESTree.Node | null, value: number): boolean {
  return node?.type === 'Literal' && node.value === value;
}

function isNamed(node: TSESTree.Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

/** `list` in `index < list.length`. */
function listBounding(test: TSESTree.Node | null, index: string): TSESTree.Node | undefined {
  if (test?.type !== 'BinaryExpression' || test.operator !== '<' || !isNamed(test.left, index)) return undefined;
  const { right } = test;
  return right.type === 'MemberExpression' && !right.computed && isNamed(right.property, 'length')
    ? right.object
    : undefined;
}

function addsOne(update: TSESTree.Node | null, index: string): boolean {
  if (update?.type === 'UpdateExpression') return update.operator === '++' && isNamed(update.argument, index);
  if (update?.type !== 'AssignmentExpression' || !isNamed(update.left, index)) return false;
  const { operator, right: sum } = update;
  if (operator === '+=') return isNumber(sum, 1);
  if (operator !== '=' || sum.type !== 'BinaryExpression' || sum.operator !== '+') return false;
  return (
    [sum.left, sum.right].some(term => isNamed(term, index)) && [sum.left, sum.right].some(term => isNumber(term, 1))
  );
}

function readsElement(sourceCode: TSESLint.SourceCode, index: TSESTree.Node, list: TSESTree.Node): boolean {
  const access = index.parent;
  if (access?.type !== 'MemberExpression' || access.property !== index || list.type === 'ThisExpression') return false;
  return !isWritten(outermostWrapper(access)) && sourceCode.getText(access.object) === sourceCode.getText(list);
}
