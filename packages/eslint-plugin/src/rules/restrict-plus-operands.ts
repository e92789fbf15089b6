import { getTypeServices } from '@typeward/parser-services';
import { alternatives, extendsBuiltIn, type Type, type TypeKind } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { describeType } from '../any/values';
import { createRule } from '../create-rule';
import { primitiveOf } from '../enums/members';

interface Options {
  allowAny?: boolean;
  allowBoolean?: boolean;
  allowNullish?: boolean;
  allowNumberAndString?: boolean;
  allowRegExp?: boolean;
  skipCompoundAssignments?: boolean;
}

type Sum = TSESTree.AssignmentExpression | TSESTree.BinaryExpression;

export default createRule<[Options], 'bigintAndNumber' | 'invalid' | 'mismatched'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require the operands of `+` to be numbers, bigints or strings that go together',
      requiresTypeChecking: true,
      presets: {
        recommendedTypeChecked: true,
        strictTypeChecked: [
          {
            allowAny: false,
            allowBoolean: false,
            allowNullish: false,
            allowNumberAndString: false,
            allowRegExp: false,
          },
        ],
      },
    },
    messages: {
      bigintAndNumber: 'Adding a bigint and a number throws. Convert one of them.',
      invalid:
        '`+` converts a value {{given}} in a way that is seldom meant. Convert it to a string or a number yourself.',
      mismatched: 'This joins a string and a number as text, and adds nothing. Convert one of them.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowAny: { type: 'boolean', description: 'Accept an operand of type `any`.' },
          allowBoolean: { type: 'boolean', description: 'Accept a boolean operand.' },
          allowNullish: { type: 'boolean', description: 'Accept an operand that can be `null` or `undefined`.' },
          allowNumberAndString: { type: 'boolean', description: 'Accept a string beside a number or a bigint.' },
          allowRegExp: { type: 'boolean', description: 'Accept a regular expression, unless it is beside a number.' },
          skipCompoundAssignments: { type: 'boolean', description: 'Leave `+=` alone.' },
        },
      },
    ],
    defaultOptions: [
      {
        allowAny: true,
        allowBoolean: true,
        allowNullish: true,
        allowNumberAndString: true,
        allowRegExp: true,
        skipCompoundAssignments: false,
      },
    ],
  },

  create(context) {
    const types = getTypeServices(context);
    const [options] = context.options;

    const isSum = ({ operator }: Sum): boolean =>
      operator === '+' || (operator === '+=' && !options.skipCompoundAssignments);
    const membersAt = (node: TSESTree.Node): readonly Type[] => alternatives(types.checker, types.typeAt(node));
    const canBe = (node: TSESTree.Node, kind: TypeKind): boolean =>
      membersAt(node).some(member => types.checker.kindOf(member) === kind);
    const isNumber = (node: TSESTree.Node): boolean =>
      membersAt(node).every(member => types.checker.kindOf(member) === 'number');

    function accepts(type: Type, other: TSESTree.Node): boolean | undefined {
      const { checker } = types;
      switch (primitiveOf(checker, type)) {
        case 'any':
        case 'error':
          return options.allowAny;
        case 'boolean':
          return options.allowBoolean;
        case 'null':
        case 'undefined':
          return options.allowNullish;
        case 'never':
        case 'symbol':
        case 'unknown':
          return false;
        case 'intersection':
          return checker.membersOf(type).some(member => checker.kindOf(member) !== 'object');
        case 'object':
          return options.allowRegExp && extendsBuiltIn(checker, type, 'RegExp') && !isNumber(other);
        default:
          return true;
      }
    }

    function check(node: Sum): void {
      if (!isSum(node)) return;
      const { left, right } = node;
      const invalid = [left, right].filter(
        side => !membersAt(side).every(type => accepts(type, side === left ? right : left)),
      );
      for (const side of invalid)
        context.report({ node: side, messageId: 'invalid', data: { given: describeType(types, side) } });
      if (invalid.length > 0) return;
      const mixes = (one: TypeKind, other: TypeKind): boolean =>
        (canBe(left, one) && canBe(right, other)) || (canBe(left, other) && canBe(right, one));
      if (!options.allowNumberAndString && (mixes('string', 'number') || mixes('string', 'bigint')))
        context.report({ node, messageId: 'mismatched' });
      else if (mixes('number', 'bigint')) context.report({ node, messageId: 'bigintAndNumber' });
    }

    const ask = (node: Sum): unknown => isSum(node) && [node.left, node.right].map(membersAt);
    types.warmUp<TSESTree.Node>({ AssignmentExpression: ask, BinaryExpression: ask });
    return { AssignmentExpression: check, BinaryExpression: check };
  },
});
