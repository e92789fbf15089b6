import { getTypeServices } from '@typeward/parser-services';
import { unionMembers } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constrained, isEnumValue } from '../conditions/kinds';
import { createRule } from '../create-rule';
import { needsWiderType } from '../fix/changed-types';
import { keepingComments } from '../fix/comments';
import { enclosedText, rewriting, rewritingEnclosed } from '../fix/parentheses';
import { allowsTypeSyntax } from '../fix/type-syntax';
import { isGlobal } from '../scopes/variables';

type Primitive = 'bigint' | 'boolean' | 'number' | 'string';

interface Conversion {
  readonly operand: TSESTree.Node;
  readonly to: Primitive;
  /** The part that does the converting. */
  readonly loc: TSESTree.SourceLocation;
  readonly form: 'function' | 'method' | 'operator' | 'truncation';
}

const FUNCTIONS = new Map<string, Primitive>([
  ['BigInt', 'bigint'],
  ['Boolean', 'boolean'],
  ['Number', 'number'],
  ['String', 'string'],
]);

export default createRule<[], 'suggestRemove' | 'suggestSatisfies' | 'unnecessaryTypeConversion'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow converting a value to the type that it has',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      suggestRemove: 'Drop the conversion.',
      suggestSatisfies: 'Have the compiler check it, with `satisfies {{to}}`.',
      unnecessaryTypeConversion: 'This value is a {{to}} already. Remove the conversion, or correct the type.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);

    function needlessConversion(node: TSESTree.Node): Conversion | undefined {
      const conversion = conversionOf(sourceCode, node);
      if (!conversion) return undefined;
      const { operand, to, form } = conversion;
      const { checker } = types;
      const type = types.typeAt(operand);
      const members = unionMembers(checker, form === 'operator' ? type : constrained(checker, type));
      const changesNothing = members.every(member => {
        if (checker.kindOf(member) !== to) return false;
        const value = checker.literalValue(member);
        if (form === 'truncation') return typeof value === 'number' && (value | 0) === value;
        return form !== 'method' || !isEnumValue(checker, member);
      });
      return changesNothing ? conversion : undefined;
    }

    function check(node: TSESTree.Node): void {
      const conversion = needlessConversion(node);
      if (!conversion || needsWiderType(context, node, conversion.operand)) return;
      const { operand, to, loc } = conversion;
      const text = enclosedText(sourceCode, operand);
      const { parent } = node;
      const isStatement = node.type === 'AssignmentExpression' && parent?.type === 'ExpressionStatement';
      const remove = isStatement
        ? keepingComments(sourceCode, fixer => fixer.replaceText(parent, isInList(parent) ? '' : '{}'))
        : rewriting(sourceCode, node, text, 'primary');
      const assert = rewritingEnclosed(sourceCode, node, `${text} satisfies ${to}`, 'relational');
      const isTyped = allowsTypeSyntax(context.filename);
      context.report({
        loc,
        messageId: 'unnecessaryTypeConversion',
        data: { to },
        suggest: [
          { messageId: 'suggestRemove', fix: remove },
          { messageId: 'suggestSatisfies', data: { to }, fix: isTyped ? assert : () => null },
        ],
      });
    }

    types.warmUp<TSESTree.Node>({ CallExpression: needlessConversion, UnaryExpression: needlessConversion });
    return { AssignmentExpression: check, BinaryExpression: check, CallExpression: check, UnaryExpression: check };
  },
});

function isInList({ parent }: TSESTree.ExpressionStatement): boolean {
  return parent.type === 'SwitchCase' || ('body' in parent && Array.isArray(parent.body));
}

function conversionOf(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): Conversion | undefined {
  const { start, end } = node.loc;
  const isEmpty = (side: TSESTree.Node): boolean => side.type === 'Literal' && side.value === '';
  if (node.type === 'CallExpression') {
    const {
      callee,
      arguments: [operand],
    } = node;
    if (callee.type === 'MemberExpression' && !callee.computed && callee.property.name === 'toString') {
      return { operand: callee.object, to: 'string', loc: { start: callee.property.loc.start, end }, form: 'method' };
    }
    if (callee.type !== 'Identifier' || !operand || operand.type === 'SpreadElement') return undefined;
    const to = FUNCTIONS.get(callee.name);
    return to && isGlobal(sourceCode, callee, callee.name)
      ? { operand, to, loc: callee.loc, form: 'function' }
      : undefined;
  }
  if (node.type === 'UnaryExpression') {
    const { operator, argument } = node;
    const through = (last: TSESTree.Node) => ({ start, end: sourceCode.getLocFromIndex(last.range[0] + 1) });
    if (operator === '+') return { operand: argument, to: 'number', loc: through(node), form: 'operator' };
    if (argument.type !== 'UnaryExpression' || argument.operator !== operator) return undefined;
    const doubled = { operand: argument.argument, loc: through(argument) };
    if (operator === '!') return { ...doubled, to: 'boolean', form: 'operator' };
    return operator === '~' ? { ...doubled, to: 'number', form: 'truncation' } : undefined;
  }
  const joining = { to: 'string', form: 'operator' } as const;
  if (node.type === 'AssignmentExpression' && node.operator === '+=' && isEmpty(node.right)) {
    return { ...joining, operand: node.left, loc: node.loc };
  }
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
  const { left, right } = node;
  if (isEmpty(right)) return { ...joining, operand: left, loc: { start: left.loc.end, end } };
  return isEmpty(left) ? { ...joining, operand: right, loc: { start, end: right.loc.start } } : undefined;
}
