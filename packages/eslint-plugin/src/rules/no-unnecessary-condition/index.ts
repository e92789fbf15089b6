import { getTypeServices } from '@typeward/parser-services';
import { alternatives, possibleCallSignatures, truthiness, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { type Link, receiverOf } from '../../ast/member-chains';
import { constrained } from '../../conditions/kinds';
import { arrayPredicateOf, guardedArgumentOf, isNegation, isTested } from '../../conditions/places';
import { requireStrictNullChecks } from '../../conditions/strict-null-checks';
import { createRule } from '../../create-rule';
import { allowList } from '../../options/allow-list';
import { exemptionTest } from './exemptions';
import { followsArrayLookup, isArrayLookup, isIndexed, keysOf } from './lookups';
import { DEFAULTS, MESSAGES, type Options, SCHEMA } from './options';
import { typeIfUndone } from './stale-narrowing';
import { canBeNullishItself, comparisonVerdict, isAlreadyOfType, nullishVerdict, truthVerdict } from './verdicts';

type MessageId = keyof typeof MESSAGES;
type Loop = TSESTree.DoWhileStatement | TSESTree.ForStatement | TSESTree.WhileStatement;

const COMPARISON = /^(?:[=!]==?|[<>]=?)$/;

export default createRule<[Options], MessageId>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a check whose outcome the types already settle',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [SCHEMA],
    defaultOptions: [DEFAULTS],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);
    const isExempt = exemptionTest(context, allowList(context, 'allow', options.allow), options.allowIndexedLookups);
    const trustsLookups = (): boolean => types.checker.hasFlag('noUncheckedIndexedAccess');
    const trustedType = (node: TSESTree.Node): Type => typeIfUndone(context, node) ?? types.typeAt(node);

    /** A verdict on the narrowed type, if there is still one once the doubts about that type are heard. */
    function judge<Verdict>(node: TSESTree.Node, verdictOn: (type: Type) => Verdict): Verdict | undefined {
      const verdict = verdictOn(types.typeAt(node));
      return verdict && !isExempt(node) && verdictOn(trustedType(node)) ? verdict : undefined;
    }

    /** The type of the target of `??=` or `||=` is what may be written, which never shows a missing entry. */
    function isMissableTarget(node: TSESTree.Node): boolean {
      if (node.type !== 'MemberExpression' || node.parent.type !== 'AssignmentExpression') return false;
      const property = node.computed ? undefined : types.symbolAt(node.property);
      if (property && types.checker.symbolIs(property, 'optional')) return true;
      return trustsLookups() && isIndexed(types.checker, types.typeAt(node.object), keysOf(types, node));
    }

    function checkTruth(test: TSESTree.Node): void {
      let [node, isNegated] = [test, false];
      while (isNegation(node)) [node, isNegated] = [node.argument, !isNegated];
      if (node.type === 'LogicalExpression' && node.operator !== '??') {
        if (isOnlyCondition(node)) checkTruth(node.right);
        return;
      }
      const messageId = judge(node, type => truthVerdict(types.checker, type, isNegated));
      if (!messageId || isMissableTarget(node) || (!trustsLookups() && isArrayLookup(types, node))) return;
      context.report({ node: test, messageId });
    }

    function mayBeMissing(node: TSESTree.Node): boolean {
      if (!trustsLookups() && (isArrayLookup(types, node) || followsArrayLookup(types, node))) return true;
      if (node.type !== 'MemberExpression') return false;
      const { checker } = types;
      const object = checker.apparentType(types.typeAt(node.object));
      const hasSignatureForKey = (): boolean =>
        alternatives(checker, types.typeAt(node.property)).every(type =>
          checker.indexSignatures(object).some(({ key }) => checker.isAssignable(type, key)),
        );
      return keysOf(types, node).some(key => {
        const named = key === undefined ? undefined : checker.property(object, key);
        const property = node.property.type === 'PrivateIdentifier' ? types.symbolAt(node.property) : named;
        return property ? checker.symbolIs(property, 'optional') : node.computed && hasSignatureForKey();
      });
    }

    function checkLeft({ left, operator }: TSESTree.AssignmentExpression | TSESTree.LogicalExpression): void {
      if (operator.startsWith('??')) {
        const messageId = judge(left, type => nullishVerdict(types.checker, type));
        if (messageId === 'neverNullish' && (mayBeMissing(left) || isMissableTarget(left))) return;
        if (messageId) context.report({ node: left, messageId });
      } else {
        checkTruth(left);
      }
    }

    function checkComparison(node: TSESTree.Node, sides: TSESTree.Node[], operator: string): void {
      const { checker } = types;
      const narrowed = sides.map(side => types.typeAt(side));
      const messageId = comparisonVerdict(checker, narrowed, operator);
      if (!messageId || sides.some(isExempt) || !comparisonVerdict(checker, sides.map(trustedType), operator)) return;
      const [left, right] = narrowed.map(type => checker.printType(type));
      context.report({ node, messageId, data: { left, right, operator } });
    }

    function checkLoop({ test }: Loop): void {
      if (!test) return;
      const allowed = options.allowConstantLoopConditions;
      if (allowed === 'only-allowed-literals' && test.type === 'Literal' && /^(?:true|false|0|1)$/.test(test.raw))
        return;
      const allowsTrue = allowed === true || allowed === 'always';
      if (allowsTrue && types.checker.literalValue(constrained(types.checker, types.typeAt(test))) === true) return;
      checkTruth(test);
    }

    function checkLink(link: Link): void {
      const receiver = receiverOf(link);
      if (!link.optional || !judge(receiver, type => !canBeNullishItself(types, receiver, type))) return;
      if (!trustsLookups() && (isArrayLookup(types, receiver) || followsArrayLookup(types, receiver))) return;
      const token = sourceCode.getTokenAfter(receiver, ({ value }) => value === '?.');
      if (!token) return;
      const dot = /^[\d_]+$/.test(sourceCode.getText(receiver)) ? ' .' : '.';
      const plain = link.type === 'MemberExpression' && !link.computed ? dot : '';
      context.report({
        loc: token.loc,
        messageId: 'neverOptionalChain',
        suggest: [{ messageId: 'suggestRemoveOptionalChain', fix: fixer => fixer.replaceText(token, plain) }],
      });
    }

    function checkCallback(callback: TSESTree.Node): void {
      const result = soleResultOf(callback);
      if (result) {
        checkTruth(result);
        return;
      }
      const { checker } = types;
      const results = possibleCallSignatures(checker, types.typeAt(callback)).map(signature =>
        truthiness(checker, checker.returnType(signature)),
      );
      if (results.length === 0 || isExempt(callback)) return;
      if (!results.some(each => each.canBeFalsy)) context.report({ node: callback, messageId: 'alwaysTruthyFunc' });
      else if (!results.some(each => each.canBeTruthy))
        context.report({ node: callback, messageId: 'alwaysFalsyFunc' });
    }

    function checkCall(call: TSESTree.CallExpression): void {
      checkLink(call);
      const callback = arrayPredicateOf(sourceCode, types, call);
      if (callback) checkCallback(callback);
      const guard = options.checkTypePredicates ? guardedArgumentOf(types, call) : undefined;
      if (!guard) return;
      const { argument, type: guarded } = guard;
      if (!guarded) checkTruth(argument);
      else if (judge(argument, type => isAlreadyOfType(types.checker, type, guarded))) {
        context.report({ node: argument, messageId: 'typeGuardAlreadyIsType' });
      }
    }

    function askTruth(test: TSESTree.Node | null): unknown {
      if (test?.type === 'LogicalExpression') return askTruth(test.right);
      return test && (isNegation(test) ? askTruth(test.argument) : truthiness(types.checker, types.typeAt(test)));
    }
    const askLink = (link: Link): unknown =>
      link.optional && canBeNullishItself(types, receiverOf(link), types.typeAt(receiverOf(link)));
    types.warmUp<TSESTree.Node>({
      BinaryExpression: ({ left, right, operator }) =>
        COMPARISON.test(operator) &&
        comparisonVerdict(types.checker, [types.typeAt(left), types.typeAt(right)], operator),
      CallExpression: node => [
        askLink(node),
        arrayPredicateOf(sourceCode, types, node),
        options.checkTypePredicates && guardedArgumentOf(types, node),
      ],
      ConditionalExpression: node => askTruth(node.test),
      IfStatement: node => askTruth(node.test),
      LogicalExpression: node => askTruth(node.left),
      MemberExpression: askLink,
      SwitchCase: node => node.test && types.typeAt(node.test),
    });

    return {
      Program: () => {
        requireStrictNullChecks(context, options);
      },
      AssignmentExpression(node) {
        if (['&&=', '??=', '||='].includes(node.operator)) checkLeft(node);
      },
      BinaryExpression(node) {
        if (COMPARISON.test(node.operator)) checkComparison(node, [node.left, node.right], node.operator);
      },
      CallExpression: checkCall,
      ConditionalExpression: node => {
        checkTruth(node.test);
      },
      DoWhileStatement: checkLoop,
      ForStatement: checkLoop,
      IfStatement: node => {
        checkTruth(node.test);
      },
      LogicalExpression: checkLeft,
      MemberExpression: checkLink,
      SwitchCase({ test, parent }) {
        if (test) checkComparison(test, [parent.discriminant, test], '===');
      },
      WhileStatement: checkLoop,
    };
  },
});

/** In `test && value || fallback`, the middle is there for its value, unless the whole is a condition. */
function isOnlyCondition(node: TSESTree.LogicalExpression): boolean {
  const { parent } = node;
  if (isTested(node)) return true;
  return (
    parent.type === 'LogicalExpression' &&
    ((parent.operator === '&&' && parent.left === node) || isOnlyCondition(parent))
  );
}

/** What a function literal returns, if that is all it does. */
function soleResultOf(callback: TSESTree.Node): TSESTree.Node | undefined {
  if (!isFunction(callback)) return undefined;
  if (callback.body.type !== 'BlockStatement') return callback.body;
  const [statement, ...others] = callback.body.body;
  return statement?.type === 'ReturnStatement' && others.length === 0 ? (statement.argument ?? undefined) : undefined;
}
