import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../ast/static-keys';
import { outermostWrapper } from '../ast/wrappers';
import { methodCall } from './chains';
import { isGlobal } from '../scopes/variables';

/**
 * What the code around a promise, or an array of promises, does with it.
 * - `observes`: it may get a handler, there or wherever it goes.
 * - `tests`: it is only compared or counted, which can decide what runs next.
 * - `ignores`: it is turned into text, added to or dropped.
 */
export type Use = 'observes' | 'tests' | 'ignores';

const USE_OF_METHOD: ReadonlyMap<string | undefined, Use> = new Map([
  ['includes', 'tests'],
  ['indexOf', 'tests'],
  ['join', 'ignores'],
  ['push', 'ignores'],
  ['toLocaleString', 'ignores'],
  ['toString', 'ignores'],
  ['unshift', 'ignores'],
]);

export function useOf(sourceCode: TSESLint.SourceCode, expression: TSESTree.Node): Use {
  const node = outermostWrapper(expression);
  const { parent } = node;
  switch (parent?.type) {
    case 'ExpressionStatement':
    case 'TSTypeQuery':
    case 'TSQualifiedName':
      return 'ignores';
    case 'DoWhileStatement':
    case 'IfStatement':
    case 'SwitchCase':
    case 'SwitchStatement':
    case 'WhileStatement':
      return 'tests';
    case 'ForStatement':
      return parent.test === node ? 'tests' : 'ignores';
    case 'UnaryExpression':
      return parent.operator === 'void' ? 'observes' : 'tests';
    case 'BinaryExpression':
      return parent.operator === '+' ? 'ignores' : 'tests';
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression' ? 'observes' : 'ignores';
    case 'ConditionalExpression':
      return parent.test === node ? 'tests' : useOf(sourceCode, parent);
    case 'LogicalExpression':
      if (parent.right === node) return useOf(sourceCode, parent);
      return parent.operator !== '&&' && useOf(sourceCode, parent) === 'observes' ? 'observes' : 'tests';
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node ? useOf(sourceCode, parent) : 'ignores';
    case 'AssignmentExpression':
      if (parent.left === node) return useOf(sourceCode, parent) === 'observes' ? 'observes' : 'tests';
      return parent.operator === '+=' ? 'ignores' : 'observes';
    case 'MemberExpression':
      return parent.object === node ? useOfMember(parent) : 'ignores';
    case 'CallExpression':
      return useOfArgument(sourceCode, parent);
    default:
      return 'observes';
  }
}

function useOfMember(member: TSESTree.MemberExpression): Use {
  const key = staticKey(member);
  if (key === 'length') return 'tests';
  const outer = outermostWrapper(member);
  const { parent } = outer;
  if (parent.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === outer) return 'ignores';
  return (parent.type === 'CallExpression' && parent.callee === outer && USE_OF_METHOD.get(key)) || 'observes';
}

function useOfArgument(sourceCode: TSESLint.SourceCode, call: TSESTree.CallExpression): Use {
  const { callee } = call;
  if (callee.type === 'Identifier') {
    if (isGlobal(sourceCode, callee, 'Boolean')) return 'tests';
    return isGlobal(sourceCode, callee, 'String') ? 'ignores' : 'observes';
  }
  const method = call.arguments.length === 1 ? methodCall(sourceCode, call) : undefined;
  return method?.method === 'stringify' && isGlobal(sourceCode, method.receiver, 'JSON') ? 'ignores' : 'observes';
}

/** What a reference does with the value that its variable has. A plain write does nothing with it. */
export function useOfReference(sourceCode: TSESLint.SourceCode, reference: TSESLint.Scope.Reference): Use {
  return reference.isRead() ? useOf(sourceCode, reference.identifier) : 'ignores';
}
