import { getTypeServices } from '@typeward/parser-services';
import { type Checker, type Type, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { constrained, intersectionMembers, isEnumValue } from '../../conditions/kinds';
import { createRule } from '../../create-rule';
import { addCases, needsMissingValues } from './add-cases';
import { caseLabel } from './case-labels';

interface Options {
  allowDefaultCaseForExhaustiveSwitch: boolean;
  considerDefaultExhaustiveForUnions: boolean;
  defaultCaseCommentPattern?: string;
  requireDefaultForNonUnion: boolean;
}

export default createRule<[Options], 'addMissingCases' | 'dangerousDefaultCase' | 'switchIsNotExhaustive'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a `switch` to have a case for each member of a union or enum',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: {
      addMissingCases: 'Add the missing cases, each throwing an error.',
      dangerousDefaultCase:
        'Every value has its case, so this default would only hide one that is added later. Remove it.',
      switchIsNotExhaustive: 'Some values pass this `switch` without a case of their own. Add: {{missing}}.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowDefaultCaseForExhaustiveSwitch: {
            type: 'boolean',
            description: 'Allow a `default` though every value has its case.',
          },
          considerDefaultExhaustiveForUnions: {
            type: 'boolean',
            description: 'Let a `default` stand for the cases that are missing.',
          },
          defaultCaseCommentPattern: {
            type: 'string',
            description:
              'A pattern for the comment after the last case that counts as a `default`, in place of `no default`.',
          },
          requireDefaultForNonUnion: {
            type: 'boolean',
            description: 'Require a `default` where the values cannot all be listed.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        allowDefaultCaseForExhaustiveSwitch: true,
        considerDefaultExhaustiveForUnions: false,
        requireDefaultForNonUnion: false,
      },
    ],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);
    const defaultComment = commentPattern(options.defaultCaseCommentPattern);

    function coverageOf({ discriminant, cases }: TSESTree.SwitchStatement): { missing: Type[]; isOpen: boolean } {
      const { checker } = types;
      const typeOf = (node: TSESTree.Node): Type => constrained(checker, types.typeAt(node));
      const unitOf = (type: Type): Type | undefined =>
        intersectionMembers(checker, type).find(part => isUnit(checker, part));
      const units = unionMembers(checker, typeOf(discriminant)).map(unitOf);
      const listed = units.filter(unit => unit !== undefined);
      const tests = listed.length > 0 ? cases.flatMap(({ test }) => (test && unitOf(typeOf(test))) ?? []) : [];
      const covered = new Set(tests.map(type => identityOf(checker, type)));
      const missing = new Map(listed.map(type => [identityOf(checker, type), type]));
      return {
        missing: [...missing].flatMap(([id, type]) => (covered.has(id) ? [] : [type])),
        isOpen: listed.length < units.length,
      };
    }

    function fallbackOf({ cases }: TSESTree.SwitchStatement): TSESTree.Comment | TSESTree.SwitchCase | undefined {
      const last = cases.at(-1);
      const comment = last && sourceCode.getCommentsAfter(last).at(-1);
      return (
        cases.find(({ test }) => !test) ?? (comment && defaultComment.test(comment.value.trim()) ? comment : undefined)
      );
    }

    types.warmUp<TSESTree.Node>({ SwitchStatement: coverageOf });

    return {
      SwitchStatement(node) {
        const { missing, isOpen } = coverageOf(node);
        const fallback = fallbackOf(node);
        const report = (names: string[], labels: (string | undefined)[] | undefined): void => {
          context.report({
            node: node.discriminant,
            messageId: 'switchIsNotExhaustive',
            data: { missing: names.map(name => `\`${name}\``).join(', ') },
            suggest: labels
              ? [{ messageId: 'addMissingCases', fix: addCases(sourceCode, node, labels, fallback) }]
              : [],
          });
        };
        if (missing.length > 0 && !(fallback && options.considerDefaultExhaustiveForUnions)) {
          const labels = missing.map(type => caseLabel(context, node, type));
          const names = missing.map((type, index) => labels[index] ?? types.checker.printType(type));
          names.sort((one, other) => one.localeCompare(other, 'en'));
          report(names, labels.includes(undefined) || needsMissingValues(sourceCode, node) ? undefined : names);
        }
        if (fallback && missing.length === 0 && !isOpen && !options.allowDefaultCaseForExhaustiveSwitch) {
          context.report({ loc: fallback.loc, messageId: 'dangerousDefaultCase' });
        }
        if (isOpen && !fallback && options.requireDefaultForNonUnion) report(['default'], [undefined]);
      },
    };
  },
});

function commentPattern(source: string | undefined): RegExp {
  try {
    return source === undefined ? /^no default$/iu : new RegExp(source, 'u');
  } catch (cause) {
    throw new Error(
      `The option defaultCaseCommentPattern is no valid regular expression. Correct it. ${String(cause)}`,
      { cause },
    );
  }
}

/** A type that has a single value. */
function isUnit(checker: Checker, type: Type): boolean {
  const kind = checker.kindOf(type);
  if (kind === 'symbol') return type !== checker.keywordType('symbol');
  return kind === 'null' || kind === 'undefined' || checker.literalValue(type) !== undefined;
}

/** The compiler has several types for one value, such as the `undefined` of an optional property. */
function identityOf(checker: Checker, type: Type): unknown {
  const kind = checker.kindOf(type);
  if (kind === 'symbol' || isEnumValue(checker, type)) return checker.symbolOf(type);
  return `${kind} ${String(checker.literalValue(type))}`;
}
