import type { JSONSchema, TSESLint, TSESTree } from '@typescript-eslint/utils';
import { firstUndecoratedToken } from '../ast/functions';
import { createRule } from '../create-rule';
import { keywordRange, semicolonBefore } from '../fix/tokens';
import { parameterPropertyName, writtenName } from '../members/names';

type Level = 'explicit' | 'no-public' | 'off';
type Kind = 'accessors' | 'constructors' | 'methods' | 'parameterProperties' | 'properties';
type Member = Exclude<TSESTree.ClassElement, TSESTree.StaticBlock | TSESTree.TSIndexSignature>;
type MessageId = 'addExplicitAccessibility' | 'missingAccessibility' | 'unwantedPublicAccessibility';

interface Options {
  accessibility: Level;
  ignoredMethodNames?: string[];
  overrides?: Partial<Record<Kind, Level>>;
}

const KIND_OF_METHOD = { constructor: 'constructors', get: 'accessors', method: 'methods', set: 'accessors' } as const;

const level = (description: string): JSONSchema.JSONSchema4 => ({
  type: 'string',
  enum: ['explicit', 'no-public', 'off'],
  description,
});

export default createRule<[Options], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require or disallow writing out the accessibility of class members',
      requiresTypeChecking: false,
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      addExplicitAccessibility: 'Mark it `{{accessibility}}`.',
      missingAccessibility: '`{{name}}` is public without saying so. Mark it `public`, `protected` or `private`.',
      unwantedPublicAccessibility: '`{{name}}` is public without this keyword too. Remove it.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          accessibility: level(
            '`explicit` asks for a keyword on each member, `no-public` forbids `public`, `off` does neither.',
          ),
          ignoredMethodNames: {
            type: 'array',
            items: { type: 'string' },
            description: 'The names of methods and accessors to leave alone.',
          },
          overrides: {
            type: 'object',
            additionalProperties: false,
            description: 'Another level for some kinds of member.',
            properties: {
              accessors: level('The level for getters and setters.'),
              constructors: level('The level for constructors.'),
              methods: level('The level for methods.'),
              parameterProperties: level('The level for parameter properties.'),
              properties: level('The level for fields and auto-accessors.'),
            },
          },
        },
      },
    ],
    defaultOptions: [{ accessibility: 'explicit' }],
  },

  create(context) {
    const { sourceCode } = context;
    const [{ accessibility, ignoredMethodNames = [], overrides = {} }] = context.options;

    function check(
      node: Member | TSESTree.TSParameterProperty,
      kind: Kind,
      name: string,
      end: TSESTree.Position,
    ): void {
      const wanted = overrides[kind] ?? accessibility;
      const first = firstUndecoratedToken(sourceCode, node);
      if (wanted === 'explicit' && !node.accessibility) {
        const choices = node.type.startsWith('TSAbstract')
          ? ['public', 'protected']
          : ['public', 'private', 'protected'];
        const suggest = choices.map((choice): TSESLint.SuggestionReportDescriptor<MessageId> => ({
          messageId: 'addExplicitAccessibility',
          data: { accessibility: choice },
          fix: fixer => fixer.insertTextBefore(first, `${choice} `),
        }));
        context.report({
          loc: { start: first.loc.start, end },
          messageId: 'missingAccessibility',
          data: { name },
          suggest,
        });
      }
      // A parameter needs some modifier to be a property.
      const isNeeded = node.type === 'TSParameterProperty' && !node.readonly;
      if (wanted !== 'no-public' || node.accessibility !== 'public' || isNeeded) return;
      const fix: TSESLint.ReportFixFunction = fixer => {
        const next = sourceCode.getTokenAfter(first)?.value ?? '';
        if (first.range[0] > node.range[0] && next === '[') return null;
        const isElement = node.type !== 'TSParameterProperty' && first.range[0] === node.range[0];
        return fixer.replaceTextRange(
          keywordRange(sourceCode, first),
          isElement ? semicolonBefore(sourceCode, node, next) : '',
        );
      };
      context.report({ loc: first.loc, messageId: 'unwantedPublicAccessibility', data: { name }, fix });
    }

    return {
      ClassBody({ body }) {
        for (const node of body) {
          if (!('key' in node) || node.key.type === 'PrivateIdentifier') continue;
          const name = writtenName(sourceCode, node);
          if ('kind' in node && ignoredMethodNames.includes(name)) continue;
          const last = node.computed ? sourceCode.getTokenAfter(node.key, ({ value }) => value === ']') : undefined;
          check(node, 'kind' in node ? KIND_OF_METHOD[node.kind] : 'properties', name, (last ?? node.key).loc.end);
        }
      },
      TSParameterProperty(node) {
        const { name, loc } = parameterPropertyName(node);
        check(node, 'parameterProperties', name, { line: loc.start.line, column: loc.start.column + name.length });
      },
    };
  },
});
