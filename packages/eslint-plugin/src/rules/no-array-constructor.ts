import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { needsAnyArray } from '../fix/empty-array';
import { replaceExpression } from '../fix/replace';
import { allowsTypeSyntax } from '../fix/type-syntax';
import { isGlobal } from '../scopes/variables';

export default createRule<[], 'useLiteral'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow calling `Array` where a literal does the same',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
      replaces: 'no-array-constructor',
    },
    fixable: 'code',
    messages: {
      useLiteral: 'What `Array(…)` makes depends on how many arguments it gets. Write the elements in `[…]`.',
    },
    schema: [],
    defaultOptions: [],
  },

  // The core rule only suggests its edit, and in ESLint 9 knows no type arguments.
  create(context) {
    const { sourceCode } = context;
    function check(node: TSESTree.CallExpression | TSESTree.NewExpression): void {
      const { callee, arguments: args } = node;
      if (
        callee.type !== 'Identifier' ||
        args.length === 1 ||
        node.typeArguments ||
        !isGlobal(sourceCode, callee, 'Array')
      )
        return;
      const opening = sourceCode.getTokenAfter(callee, ({ value }) => value === '(');
      const elements =
        opening && opening.range[0] < node.range[1] ? sourceCode.text.slice(opening.range[1], node.range[1] - 1) : '';
      // With empty spreads, one argument may be left, which is then a length.
      const mayBeLength = args.length > 0 && args.filter(({ type }) => type !== 'SpreadElement').length < 2;
      const fix = keepingComments(sourceCode, fixer =>
        replaceExpression(fixer, sourceCode, node, `[${elements}]`, 'primary'),
      );
      const losesType = args.length === 0 && allowsTypeSyntax(context.filename) && needsAnyArray(sourceCode, node);
      const isSafe = !losesType && (!mayBeLength || endsUpAsElement(args));
      context.report({ node, messageId: 'useLiteral', fix: isSafe ? fix : null });
    }
    return { CallExpression: check, NewExpression: check };
  },
});

/** Whether the one plain argument is written as something other than a number. */
function endsUpAsElement(args: readonly TSESTree.Node[]): boolean {
  return args.some(arg =>
    arg.type === 'Literal'
      ? typeof arg.value !== 'number'
      : /^(?:Array|Object)Expression$|^TemplateLiteral$/.test(arg.type),
  );
}
