import { getTypeServices } from '@typeward/parser-services';
import { alternatives, truthiness } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import type { FunctionNode } from '../../ast/functions';
import type { Precedence } from '../../ast/precedence';
import { includesKind } from '../../conditions/kinds';
import { isNarrowedLater } from '../../conditions/mentions';
import { isFalsyValueUsed, isNegation, isTested } from '../../conditions/places';
import { placeAccepts } from '../../fix/changed-types';
import { enclosedText, rewriting, rewritingEnclosed } from '../../fix/parentheses';
import { allowsTypeSyntax } from '../../fix/type-syntax';
import type { Category } from './categories';

export const SUGGESTION_MESSAGES = {
  conditionFixCastBoolean: 'Convert it with `Boolean()`.',
  conditionFixCompareArrayLengthNonzero: 'Test for `length > 0`.',
  conditionFixCompareArrayLengthZero: 'Test for `length === 0`.',
  conditionFixCompareEmptyString: 'Compare it with `""`.',
  conditionFixCompareFalse: 'Compare it with `false`.',
  conditionFixCompareNaN: 'Test it with `Number.isNaN()`.',
  conditionFixCompareNullish: 'Compare it with `null`, which covers `undefined`.',
  conditionFixCompareStringLength: 'Test its length.',
  conditionFixCompareTrue: 'Compare it with `true`.',
  conditionFixCompareZero: 'Compare it with zero.',
  conditionFixDefaultEmptyString: 'Let a missing value count as `""`.',
  conditionFixDefaultFalse: 'Let a missing value count as `false`.',
  conditionFixDefaultZero: 'Let a missing value count as zero.',
  explicitBooleanReturnType: 'Declare that the callback returns `boolean`.',
};

type SuggestionId = keyof typeof SUGGESTION_MESSAGES;
type Suggestion = TSESLint.SuggestionReportDescriptor<SuggestionId>;

interface Rewrite {
  readonly messageId: SuggestionId;
  readonly text: string;
  readonly precedence: Precedence;
  /** Whether it replaces the `!` too. */
  readonly absorbsNegation: boolean;
  /** Whether the compiler still learns from it that the value is there. */
  readonly narrows: boolean;
}

function rewritesOf(context: AnalysisContext, node: TSESTree.Node, category: Category, isNegated: boolean): Rewrite[] {
  const types = getTypeServices(context);
  const { checker } = types;
  const value = enclosedText(context.sourceCode, node);
  const members = alternatives(checker, types.typeAt(node));
  const isBig = members.some(type => includesKind(checker, type, ['bigint']));
  const zero = isBig && !members.some(type => includesKind(checker, type, ['number'])) ? '0n' : '0';
  const test = (messageId: SuggestionId, plain: string, negated: string, precedence: Precedence = 'equality') => ({
    messageId,
    text: isNegated ? negated : plain,
    precedence,
    absorbsNegation: isNegated,
    narrows: true,
  });
  const fallback = (messageId: SuggestionId, text: string): Rewrite => ({
    messageId,
    text: `${value} ?? ${text}`,
    precedence: '??',
    absorbsNegation: false,
    narrows: false,
  });
  const cast = {
    ...test('conditionFixCastBoolean', `Boolean(${value})`, `!Boolean(${value})`, 'unary'),
    narrows: false,
  };
  const nullish = test('conditionFixCompareNullish', `${value} != null`, `${value} == null`);
  switch (category) {
    case 'Any':
      return [{ ...cast, text: `Boolean(${value})`, absorbsNegation: false }];
    case 'NullableBoolean': {
      const id = isNegated ? 'conditionFixCompareFalse' : 'conditionFixCompareTrue';
      const comparison = { ...test(id, `${value} === true`, `${value} === false`), narrows: !isNegated };
      const overlaps = isNegated || truthiness(checker, types.typeAt(node)).canBeTruthy;
      return [fallback('conditionFixDefaultFalse', 'false'), ...(overlaps ? [comparison] : [])];
    }
    case 'NullableEnum':
    case 'NullableObject':
      return [nullish];
    case 'NullableNumber':
      return [nullish, fallback('conditionFixDefaultZero', zero), cast];
    case 'NullableString':
      return [nullish, fallback('conditionFixDefaultEmptyString', '""'), cast];
    case 'String':
      return [
        test('conditionFixCompareStringLength', `${value}.length > 0`, `${value}.length === 0`),
        ...(truthiness(checker, types.typeAt(node)).canBeFalsy
          ? [test('conditionFixCompareEmptyString', `${value} !== ""`, `${value} === ""`)]
          : []),
        cast,
      ];
    case 'Number': {
      const isLength = node.type === 'MemberExpression' && !node.computed && node.property.name === 'length';
      if (isLength && alternatives(checker, types.typeAt(node.object)).every(type => checker.isArray(type))) {
        const id = isNegated ? 'conditionFixCompareArrayLengthZero' : 'conditionFixCompareArrayLengthNonzero';
        return [test(id, `${value} > 0`, `${value} === 0`)];
      }
      const canBeZero = members.some(type => !checker.literalValue(type));
      return [
        ...(canBeZero ? [test('conditionFixCompareZero', `${value} !== ${zero}`, `${value} === ${zero}`)] : []),
        test('conditionFixCompareNaN', `!Number.isNaN(${value})`, `Number.isNaN(${value})`, 'unary'),
        cast,
      ];
    }
    default:
      return [];
  }
}

/** Whether the operand of `&&` or `||` is also the result, in a place that a boolean would not suit. */
function isNeededAsValue(context: AnalysisContext, node: TSESTree.Node): boolean {
  if (node.parent?.type !== 'LogicalExpression' || isTested(node)) return false;
  let outer: TSESTree.Node = node;
  let givesTruthyValue = false;
  for (; outer.parent?.type === 'LogicalExpression'; outer = outer.parent) {
    if (outer.parent.left !== outer) continue;
    if (outer.parent.operator === '&&') return isFalsyValueUsed(outer) && !placeAccepts(context, outer, 'false');
    givesTruthyValue = true;
  }
  return givesTruthyValue && !placeAccepts(context, outer, 'true');
}

/** The ways to spell a condition out, without those that the code around it would not compile with. */
export function explicitForms(context: AnalysisContext, node: TSESTree.Node, category: Category): Suggestion[] {
  const negation = node.parent && isNegation(node.parent) ? node.parent : undefined;
  const rewrites = rewritesOf(context, node, category, !!negation);
  if (rewrites.length === 0) return [];
  const needsNarrowing = isNarrowedLater(context, node);
  const needsValue = category !== 'NullableBoolean' && isNeededAsValue(context, node);
  return rewrites
    .filter(({ narrows, precedence }) => (narrows || !needsNarrowing) && (precedence === '??' || !needsValue))
    .map(({ messageId, text, precedence, absorbsNegation }) => ({
      messageId,
      fix: rewritingEnclosed(context.sourceCode, (absorbsNegation ? negation : undefined) ?? node, text, precedence),
    }));
}

/** Only a result of type `any` compiles under this annotation. */
export function booleanAnnotation(context: AnalysisContext, fn: FunctionNode): Suggestion[] {
  const { sourceCode } = context;
  const types = getTypeServices(context);
  const signature = types.signatureOf(fn);
  if (fn.returnType || !signature || !allowsTypeSyntax(context.filename)) return [];
  if (!includesKind(types.checker, types.checker.returnType(signature), ['any', 'error'])) return [];
  const isArrow = fn.type === 'ArrowFunctionExpression';
  const opener = isArrow ? sourceCode.getTokenBefore(fn.body, ({ value }) => value === '=>') : fn.body;
  const last = opener && sourceCode.getTokenBefore(opener);
  const [parameter] = fn.params;
  if (!last) return [];
  const fix: TSESLint.ReportFixFunction =
    last.value !== ')' && parameter
      ? rewriting(sourceCode, parameter, `(${sourceCode.getText(parameter)}): boolean`, 'primary')
      : fixer => fixer.insertTextAfter(last, ': boolean');
  return [{ messageId: 'explicitBooleanReturnType', fix }];
}
