import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { removeNonNull } from '../fix/non-null';
import { replaceExpression } from '../fix/replace';

const ASSIGN = { fault: 'confusingAssign', removal: 'notNeedInAssign' } as const;
const EQUAL = { fault: 'confusingEqual', removal: 'notNeedInEqualTest' } as const;
const WORD = { fault: 'confusingOperator', removal: 'notNeedInOperator' } as const;

type Confusion = typeof ASSIGN | typeof EQUAL | typeof WORD;
type MessageId = Confusion['fault'] | Confusion['removal'] | 'wrapUpLeft';

const CONFUSIONS: Partial<Record<string, Confusion>> = {
  '=': ASSIGN,
  '==': EQUAL,
  '===': EQUAL,
  in: WORD,
  instanceof: WORD,
};

export default createRule<[], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a `!` that looks as if it negated the operator after it',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      confusingAssign: '`! =` reads like `!=`, yet it assigns. Remove the `!`.',
      confusingEqual:
        '`! {{operator}}` reads like a test for a difference. Remove the `!`, or put the left side in parentheses.',
      confusingOperator:
        '`! {{operator}}` reads like "not {{operator}}". Remove the `!`, or put the left side in parentheses.',
      notNeedInAssign: 'Remove the `!`.',
      notNeedInEqualTest: 'Remove the `!`.',
      notNeedInOperator: 'Remove the `!`.',
      wrapUpLeft: 'Put the left side in parentheses.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    function check(node: TSESTree.AssignmentExpression | TSESTree.BinaryExpression): void {
      const { left, operator } = node;
      const confusion = CONFUSIONS[operator];
      if (!confusion || sourceCode.text[left.range[1] - 1] !== '!' || sourceCode.getTokenAfter(left)?.value === ')')
        return;
      const suggest: TSESLint.SuggestionReportDescriptor<MessageId>[] = [];
      if (left.type === 'TSNonNullExpression') {
        suggest.push({ messageId: confusion.removal, fix: fixer => removeNonNull(fixer, sourceCode, left) });
      }
      // `in` and `instanceof` may need the assertion.
      if (left.type !== 'TSNonNullExpression' || confusion === WORD) {
        const text = `(${sourceCode.getText(left)})`;
        suggest.push({
          messageId: 'wrapUpLeft',
          fix: fixer => replaceExpression(fixer, sourceCode, left, text, 'primary'),
        });
      }
      context.report({ node, messageId: confusion.fault, data: { operator }, suggest });
    }
    return { AssignmentExpression: check, BinaryExpression: check };
  },
});
