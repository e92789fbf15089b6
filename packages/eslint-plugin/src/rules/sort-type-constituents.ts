import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { typeNeedsParenthesesAt, typePrecedenceOf } from '../ast/type-precedence';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { replaceType } from '../fix/replace';

interface Options {
  caseSensitive: boolean;
  checkIntersections: boolean;
  checkUnions: boolean;
  groupOrder: string[];
}

type Composite = TSESTree.TSIntersectionType | TSESTree.TSUnionType;

/** The kinds of node in each group, in the default order. */
const GROUPS = {
  named: /^TS(?:ArrayType|IndexedAccessType|InferType|TypeReference)$/,
  keyword: /^TS(?:(?!Null|Undefined|Void)\w+Keyword|ThisType)$/,
  operator: /^TSType(?:Operator|Query)$/,
  literal: /^TS(?:Template)?LiteralType$/,
  function: /^TS(?:Constructor|Function)Type$/,
  import: /^TSImportType$/,
  conditional: /^TSConditionalType$/,
  object: /^TS(?:MappedType|TypeLiteral)$/,
  tuple: /^TSTupleType$/,
  intersection: /^TSIntersectionType$/,
  union: /^TSUnionType$/,
  nullish: /^TS(?:Null|Undefined|Void)Keyword$/,
};

export default createRule<[Options], 'notSorted' | 'notSortedNamed' | 'suggestFix'>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Require the members of unions and intersections to be sorted', requiresTypeChecking: false },
    deprecated: {
      message: 'eslint-plugin-perfectionist sorts these, and much else.',
      replacedBy: ['sort-intersection-types', 'sort-union-types'].map(name => ({
        plugin: { name: 'eslint-plugin-perfectionist' },
        rule: { name: `perfectionist/${name}` },
      })),
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      notSorted: 'The members of this {{kind}} are out of order. Put `{{member}}` before `{{other}}`.',
      notSortedNamed: 'The members of `{{name}}` are out of order. Put `{{member}}` before `{{other}}`.',
      suggestFix: 'Sort the members.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          caseSensitive: {
            type: 'boolean',
            description: 'Compare by character code, so capitals come first and `A10` before `A2`.',
          },
          checkIntersections: { type: 'boolean', description: 'Sort `A & B`.' },
          checkUnions: { type: 'boolean', description: 'Sort `A | B`.' },
          groupOrder: {
            type: 'array',
            items: { type: 'string', enum: Object.keys(GROUPS) },
            description: 'The kinds of type, from first to last. Those that are left out share the last place.',
          },
        },
      },
    ],
    defaultOptions: [
      { caseSensitive: false, checkIntersections: true, checkUnions: true, groupOrder: Object.keys(GROUPS) },
    ],
  },

  create(context) {
    const { sourceCode } = context;
    const [{ caseSensitive, checkIntersections, checkUnions, groupOrder }] = context.options;
    const patterns = groupOrder.map(group => GROUPS[group as keyof typeof GROUPS]);
    const collator = caseSensitive ? undefined : new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

    function check(node: Composite): void {
      const members = node.types.map(type => {
        const index = patterns.findIndex(pattern => pattern.test(type.type));
        return { type, text: sourceCode.getText(type), rank: index < 0 ? patterns.length : index };
      });
      const sorted = members.toSorted(
        (a, b) =>
          a.rank - b.rank ||
          (collator?.compare(a.text, b.text) ?? 0) ||
          Number(a.text > b.text) - Number(a.text < b.text),
      );
      const first = sorted.findIndex((member, index) => member !== members[index]);
      if (first < 0) return;
      const { parent } = node;
      const [kind, separator] =
        node.type === 'TSUnionType' ? (['union', ' | '] as const) : (['intersection', ' & '] as const);
      const text = sorted
        .map(member =>
          typeNeedsParenthesesAt(member.type, typePrecedenceOf(member.type)) ? `(${member.text})` : member.text,
        )
        .join(separator);
      const fix = keepingComments(sourceCode, fixer => replaceType(fixer, sourceCode, node, text, 'primary'));
      const name = parent.type === 'TSTypeAliasDeclaration' ? parent.id.name : undefined;
      context.report({
        node,
        messageId: name === undefined ? 'notSorted' : 'notSortedNamed',
        data: { kind, name, member: brief(sorted[first]?.text), other: brief(members[first]?.text) },
        ...(orderMatters(sourceCode, node) ? { suggest: [{ messageId: 'suggestFix', fix }] } : { fix }),
      });
    }

    return { ...(checkIntersections && { TSIntersectionType: check }), ...(checkUnions && { TSUnionType: check }) };
  },
});

function brief(text = ''): string {
  return text.replace(/\s+/g, ' ').replace(/(?<=^.{40}).+/u, '…');
}

/** A comment belongs to the member beside it, and an intersection of functions is a list of overloads. */
function orderMatters(sourceCode: TSESLint.SourceCode, { type, types }: Composite): boolean {
  const hasComment = (member: TSESTree.Node): boolean =>
    sourceCode.getCommentsBefore(member).length + sourceCode.getCommentsAfter(member).length > 0;
  const functions = types.filter(member => GROUPS.function.test(member.type));
  return types.some(hasComment) || (type === 'TSIntersectionType' && functions.length > 1);
}
