import { getTypeServices } from '@typeward/parser-services';
import { type TypeKind, unionMembers } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constrained, includesKind, intersectionMembers, OPEN_KINDS } from '../../conditions/kinds';
import { NULL_CHECKS, type NullChecksOption, requireStrictNullChecks } from '../../conditions/strict-null-checks';
import { createRule } from '../../create-rule';
import { placeAccepts } from '../../fix/changed-types';
import { ifToAssignment, swapOperator, ternaryToNullish } from './edits';
import { decidesBooleanCall, decidesTest, isMixedWithAnd } from './places';
import { isSameReference, type PresenceTest, presenceTestOf } from './presence-tests';

const PRIMITIVES = ['bigint', 'boolean', 'number', 'string'] as const;

interface Options extends NullChecksOption {
  ignoreBooleanCoercion: boolean;
  ignoreConditionalTests: boolean;
  ignoreIfStatements: boolean;
  ignoreMixedLogicalExpressions: boolean;
  ignorePrimitives: true | Record<(typeof PRIMITIVES)[number], boolean>;
  ignoreTernaryTests: boolean;
}

const MESSAGES = {
  ...NULL_CHECKS.messages,
  preferNullishOverAssignment: 'This `if` only fills in a missing value. Write it with `??=`.',
  preferNullishOverOr:
    '`{{written}}` also replaces `0`, `""` and `false`. Use `{{wanted}}` to replace only `null` and `undefined`.',
  preferNullishOverTernary: 'This `?:` only supplies a fallback for a missing value. Write it with `??`.',
  suggestNullish: 'Use `{{wanted}}`.',
};

const leaving = (what: string) => ({ type: 'boolean', description: `Leave ${what} alone.` }) as const;

export default createRule<[Options], keyof typeof MESSAGES>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Prefer `??` and `??=` for a fallback to a missing value',
      requiresTypeChecking: true,
      presets: { stylisticTypeChecked: true },
    },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...NULL_CHECKS.properties,
          ignoreBooleanCoercion: leaving('the argument of `Boolean()`'),
          ignoreConditionalTests: leaving('the test of an `if`, a loop or a `?:`'),
          ignoreIfStatements: leaving('an `if` that could be `??=`'),
          ignoreMixedLogicalExpressions: leaving('an `||` that stands beside an `&&`'),
          ignorePrimitives: {
            description: 'The primitives whose falsy value may be replaced on purpose, or `true` for all.',
            oneOf: [
              {
                type: 'object',
                additionalProperties: false,
                properties: Object.fromEntries(PRIMITIVES.map(name => [name, leaving(`what may be a ${name}`)])),
              },
              { type: 'boolean', enum: [true] },
            ],
          },
          ignoreTernaryTests: leaving('a `?:` that could be `??`'),
        },
      },
    ],
    defaultOptions: [
      {
        ...NULL_CHECKS.defaults,
        ignoreBooleanCoercion: false,
        ignoreConditionalTests: true,
        ignoreIfStatements: false,
        ignoreMixedLogicalExpressions: false,
        ignorePrimitives: { bigint: false, boolean: false, number: false, string: false },
        ignoreTernaryTests: false,
      },
    ],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const { ignorePrimitives } = options;
    const types = getTypeServices(context);
    const ignored: TypeKind[] = PRIMITIVES.filter(name => ignorePrimitives === true || ignorePrimitives[name]);
    const offering = (wanted: string, fix: TSESLint.ReportFixFunction) =>
      [{ messageId: 'suggestNullish', data: { wanted }, fix }] as const;

    /** Whether a test for truth, as part of `node`, is probably meant as one for a missing value. */
    function isMeantAsNullish(node: TSESTree.Node, subject: TSESTree.Node): boolean {
      if (options.ignoreConditionalTests && decidesTest(node)) return false;
      const isWholeArgument = node.type === 'ConditionalExpression' && node.parent.type === 'CallExpression';
      if (options.ignoreBooleanCoercion && !isWholeArgument && decidesBooleanCall(sourceCode, node)) return false;
      const { checker } = types;
      const type = types.typeAt(subject);
      if (includesKind(checker, type, OPEN_KINDS)) return ignored.length === 0;
      if (!includesKind(checker, type, ['null', 'undefined', 'void'])) return false;
      return (
        ignored.length === 0 ||
        !unionMembers(checker, type)
          .flatMap(member => intersectionMembers(checker, member))
          .some(part => ignored.includes(checker.kindOf(part)))
      );
    }

    function findsNullish(node: TSESTree.Node, { subject, finds }: PresenceTest): boolean {
      if (finds === 'falsy') return isMeantAsNullish(node, subject);
      if (finds === 'both') return true;
      const missed = finds === 'null' ? 'undefined' : 'null';
      const type = constrained(types.checker, types.typeAt(subject));
      return !includesKind(types.checker, type, [...OPEN_KINDS, 'type-parameter', 'deferred', missed]);
    }

    /** `??` lets a `false` through, which the code around it may not take. */
    function addsUnwantedFalse(node: TSESTree.Node, subject: TSESTree.Node): boolean {
      const hasBoolean = (at: TSESTree.Node): boolean => includesKind(types.checker, types.typeAt(at), ['boolean']);
      return hasBoolean(subject) && !hasBoolean(node) && !placeAccepts(context, node, 'false');
    }

    function checkOr(node: TSESTree.AssignmentExpression | TSESTree.LogicalExpression): void {
      const { operator: written, left } = node;
      if (!written.startsWith('||') || !isMeantAsNullish(node, left)) return;
      if (options.ignoreMixedLogicalExpressions && isMixedWithAnd(node)) return;
      const token = sourceCode.getTokenAfter(left, ({ value }) => value === written);
      if (!token) return;
      const wanted = written.replace('||', '??');
      const suggest = addsUnwantedFalse(node, left) ? [] : offering(wanted, swapOperator(sourceCode, node, token));
      context.report({ loc: token.loc, messageId: 'preferNullishOverOr', data: { written, wanted }, suggest });
    }

    types.warmUp<TSESTree.Node>({
      LogicalExpression: node => node.operator === '||' && isMeantAsNullish(node, node.left),
    });

    return {
      Program: () => {
        requireStrictNullChecks(context, options);
      },
      AssignmentExpression: checkOr,
      LogicalExpression: checkOr,
      ConditionalExpression(node) {
        const test = options.ignoreTernaryTests ? undefined : presenceTestOf(node.test);
        if (!test) return;
        const { consequent, alternate } = node;
        const [value, fallback] = test.holdsIfPresent ? [consequent, alternate] : [alternate, consequent];
        if (!isSameReference(test.subject, value) || !findsNullish(node, test)) return;
        const fix = ternaryToNullish(sourceCode, node, test.subject, fallback);
        const suggest = addsUnwantedFalse(node, test.subject) ? [] : offering('??', fix);
        context.report({ node, messageId: 'preferNullishOverTernary', suggest });
      },
      IfStatement(node) {
        const assignment = options.ignoreIfStatements || node.alternate ? undefined : soleAssignment(node.consequent);
        const test = assignment && presenceTestOf(node.test);
        if (!test || test.holdsIfPresent || !isSameReference(test.subject, assignment.left)) return;
        if (!findsNullish(node, test)) return;
        const suggest = offering('??=', ifToAssignment(sourceCode, node, assignment));
        context.report({ node, messageId: 'preferNullishOverAssignment', suggest });
      },
    };
  },
});

function soleAssignment(body: TSESTree.Statement): TSESTree.AssignmentExpression | undefined {
  const [statement, ...others] = body.type === 'BlockStatement' ? body.body : [body];
  if (statement?.type !== 'ExpressionStatement' || others.length > 0) return undefined;
  const { expression } = statement;
  const assigns = expression.type === 'AssignmentExpression' && ['=', '??=', '||='].includes(expression.operator);
  return assigns ? expression : undefined;
}
