import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { outermostWrapper } from '../ast/wrappers';
import { isWritten } from '../ast/write-targets';
import { createRule } from '../create-rule';
import { removeNonNull } from '../fix/non-null';

type Link = TSESTree.CallExpression | TSESTree.MemberExpression;

export default createRule<[], 'noNonNull' | 'suggestOptionalChain'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow the `!` that asserts that a value is there',
      requiresTypeChecking: false,
      presets: { strictTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      noNonNull:
        'Nothing checks this `!` at run time. Test for `null` and `undefined`, or give the value a type without them.',
      suggestOptionalChain: 'Write `?.`, which gives `undefined` where the value is missing.',
    },
    schema: [],
  },

  create(context) {
    return {
      TSNonNullExpression(node) {
        const link = linkAfter(node);
        const links = link && mayBeOptional(link) ? [link] : [];
        context.report({
          node,
          messageId: 'noNonNull',
          suggest: links.map(next => ({
            messageId: 'suggestOptionalChain',
            fix: fixer => toOptional(fixer, context.sourceCode, node, next),
          })),
        });
      },
    };
  },
});

/** The access or call that is made on an expression. */
function linkAfter(node: TSESTree.Node): Link | undefined {
  const { parent } = node;
  if (parent?.type === 'MemberExpression') return parent.object === node ? parent : undefined;
  return parent?.type === 'CallExpression' && parent.callee === node ? parent : undefined;
}

/** An optional chain holds no private name, and cannot be assigned, constructed, or be a tag or a decorator. */
function mayBeOptional(first: Link): boolean {
  let last: TSESTree.Node = first;
  for (let next: TSESTree.Node | undefined = first; next;) {
    if (next.type === 'MemberExpression' && next.property.type === 'PrivateIdentifier') return false;
    last = next;
    next = last.parent.type === 'TSNonNullExpression' ? last.parent : linkAfter(last);
  }
  const { parent } = last;
  if (parent.type === 'NewExpression') return parent.callee !== last;
  if (parent.type === 'UnaryExpression') return !isWritten(outermostWrapper(first));
  return (
    parent.type !== 'TaggedTemplateExpression' && parent.type !== 'Decorator' && !isWritten(outermostWrapper(last))
  );
}

function toOptional(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSNonNullExpression,
  link: Link,
): TSESLint.RuleFix[] {
  const removal = removeNonNull(fixer, sourceCode, node);
  const opener = sourceCode.getTokenAfter(node, ({ value }) => value !== ')');
  if (link.optional || !opener) return [removal];
  if (opener.value === '.') return [removal, fixer.insertTextBefore(opener, '?')];

  return [removal, fixer.insertTextAfter(sourceCode.getTokenBefore(opener) ?? node, '?.')];
}
