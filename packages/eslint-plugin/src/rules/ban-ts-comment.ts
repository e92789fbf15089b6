import type { JSONSchema } from '@typescript-eslint/utils';
import { expectErrorInstead, type TsDirective, tsDirectiveIn } from '../comments/ts-directives';
import { createRule } from '../create-rule';
import { userPattern } from '../options/user-pattern';

type Policy = boolean | 'allow-with-description' | { descriptionFormat?: string };
type Options = Partial<Record<TsDirective['name'], Policy>> & { minimumDescriptionLength: number };
type MessageId =
  | 'replaceTsIgnoreWithTsExpectError'
  | 'tsDirectiveComment'
  | 'tsDirectiveCommentDescriptionNotMatchPattern'
  | 'tsDirectiveCommentRequiresDescription'
  | 'tsIgnoreInsteadOfExpectError';

const NAMES = ['ts-check', 'ts-expect-error', 'ts-ignore', 'ts-nocheck'] as const;

const policySchema = (name: string): JSONSchema.JSONSchema4 => ({
  description: `Whether \`@${name}\` is banned, or what explanation it needs.`,
  oneOf: [
    { type: 'boolean' },
    { type: 'string', enum: ['allow-with-description'] },
    {
      type: 'object',
      additionalProperties: false,
      properties: {
        descriptionFormat: { type: 'string', description: 'A pattern for all that follows the directive.' },
      },
    },
  ],
});

export default createRule<[Options], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow comments that silence the compiler, or demand a reason for them',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true, strictTypeChecked: [{ minimumDescriptionLength: 10 }] },
    },
    hasSuggestions: true,
    messages: {
      replaceTsIgnoreWithTsExpectError: 'Write `@ts-expect-error`.',
      tsDirectiveComment:
        '`@{{name}}` changes what the compiler checks here. Delete it, and mend any errors that show.',
      tsDirectiveCommentDescriptionNotMatchPattern:
        'The reason after `@{{name}}` is not in the agreed form. Make it match {{format}}.',
      tsDirectiveCommentRequiresDescription:
        'A reader cannot tell why `@{{name}}` is here. Add a reason of at least {{minimum}} characters.',
      tsIgnoreInsteadOfExpectError:
        '`@ts-ignore` stays silent after its error is gone, and then hides new ones. Write `@ts-expect-error`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          minimumDescriptionLength: { type: 'number', description: 'The fewest characters that count as a reason.' },
          ...Object.fromEntries(NAMES.map(name => [name, policySchema(name)])),
        },
      },
    ],
    defaultOptions: [
      {
        minimumDescriptionLength: 3,
        'ts-check': false,
        'ts-expect-error': 'allow-with-description',
        'ts-ignore': true,
        'ts-nocheck': true,
      },
    ],
  },

  create(context) {
    const [options] = context.options;
    const minimum = options.minimumDescriptionLength;
    const formats = new Map(
      NAMES.map(name => {
        const policy = options[name];
        const source = typeof policy === 'object' ? policy.descriptionFormat : undefined;
        return [name, source ? userPattern(context.id, 'descriptionFormat', source, '') : undefined];
      }),
    );
    return {
      Program({ body: [first] }) {
        for (const node of context.sourceCode.getAllComments()) {
          const directive = tsDirectiveIn(node);
          if (!directive) continue;
          const { name, description } = directive;
          // Below the first statement, the compiler does not heed it.
          if (name === 'ts-nocheck' && first && first.loc.start.line <= node.loc.start.line) continue;
          const format = formats.get(name);
          const data = { name, minimum, format: String(format) };
          if (options[name] === true && name === 'ts-ignore') {
            context.report({
              node,
              messageId: 'tsIgnoreInsteadOfExpectError',
              suggest: [{ messageId: 'replaceTsIgnoreWithTsExpectError', fix: expectErrorInstead(node, directive) }],
            });
          } else if (options[name] === true) {
            context.report({ node, messageId: 'tsDirectiveComment', data });
          } else if (
            (format || options[name] === 'allow-with-description') &&
            visibleLength(description.trim()) < minimum
          ) {
            context.report({ node, messageId: 'tsDirectiveCommentRequiresDescription', data });
          } else if (format && !format.test(description)) {
            context.report({ node, messageId: 'tsDirectiveCommentDescriptionNotMatchPattern', data });
          }
        }
      },
    };
  },
});

function visibleLength(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : [...new Intl.Segmenter().segment(text)].length;
}
