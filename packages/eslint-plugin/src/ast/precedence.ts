import type { TSESTree } from '@typescript-eslint/utils';

/** How tightly an expression holds together, from the loosest. `primary` takes in calls and member accesses. */
const LEVELS = [
  'sequence',
  'assignment',
  'conditional',
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  'equality',
  'relational',
  'shift',
  'additive',
  'multiplicative',
  '**',
  'unary',
  'update',
  'primary',
] as const;

export type Precedence = (typeof LEVELS)[number];

function levelOfOperator(operator: string): Precedence {
  if (/^[=!]==?$/.test(operator)) return 'equality';
  if (/^(?:<<|>>>?)$/.test(operator)) return 'shift';
  if (/^(?:[<>]=?|in|instanceof)$/.test(operator)) return 'relational';
  if (/^[+-]$/.test(operator)) return 'additive';
  return /^[*/%]$/.test(operator) ? 'multiplicative' : (operator as Precedence);
}

export function precedenceOf(node: TSESTree.Node): Precedence {
  switch (node.type) {
    case 'SequenceExpression':
      return 'sequence';
    case 'ArrowFunctionExpression':
    case 'AssignmentExpression':
    case 'YieldExpression':
      return 'assignment';
    case 'ConditionalExpression':
      return 'conditional';
    case 'BinaryExpression':
    case 'LogicalExpression':
      return levelOfOperator(node.operator);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return 'relational';
    case 'AwaitExpression':
    case 'TSTypeAssertion':
    case 'UnaryExpression':
      return 'unary';
    case 'TSInstantiationExpression':
    case 'UpdateExpression':
      return 'update';
    case 'NewExpression':
      // `new A.b` is not `(new A).b`.
      return (node.typeArguments ?? node.callee).range[1] === node.range[1] ? 'update' : 'primary';
    default:
      return 'primary';
  }
}

/** Whether an expression needs parentheses in a place that takes those of a level, and tighter ones. */
export function isLooser(expression: Precedence, place: Precedence): boolean {
  return LEVELS.indexOf(expression) < LEVELS.indexOf(place);
}

/** Whether an expression of this precedence needs parentheses as an operand of a binary or logical operator. */
export function needsParenthesesBeside(expression: Precedence, operator: string, side: 'left' | 'right'): boolean {
  const level = levelOfOperator(operator);
  // The language refuses to mix `??` with `||` or `&&`, and a prefix operator with `**`.
  if (level === '??' && (expression === '||' || expression === '&&')) return true;
  if (level === '**') return isLooser(expression, side === 'left' ? 'update' : '**');
  const isAssociative = ['??', '||', '&&'].includes(level);
  return isLooser(expression, level) || (expression === level && side === 'right' && !isAssociative);
}

/** Whether an expression of this precedence needs parentheses where a node stands, leaving aside any that are there. */
export function needsParenthesesAt(node: TSESTree.Node, expression: Precedence): boolean {
  const { parent } = node;
  if (parent?.type === 'BinaryExpression' || parent?.type === 'LogicalExpression') {
    return needsParenthesesBeside(expression, parent.operator, parent.left === node ? 'left' : 'right');
  }
  return isLooser(expression, loosestAt(node));
}

function loosestAt(node: TSESTree.Node): Precedence {
  const { parent } = node;
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === node ? 'primary' : 'sequence';
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node ? 'primary' : 'assignment';
    case 'AssignmentExpression':
      return parent.left === node ? 'primary' : 'assignment';
    case 'ConditionalExpression':
      return parent.test === node ? '??' : 'assignment';
    case 'ChainExpression':
      return loosestAt(parent);
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'Decorator':
    case 'TaggedTemplateExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'UpdateExpression':
      return 'primary';
    case 'AwaitExpression':
    case 'TSTypeAssertion':
    case 'UnaryExpression':
      return 'unary';
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return 'relational';
    case 'DoWhileStatement':
    case 'ExpressionStatement':
    case 'ForInStatement':
    case 'ForStatement':
    case 'IfStatement':
    case 'ReturnStatement':
    case 'SwitchCase':
    case 'SwitchStatement':
    case 'TemplateLiteral':
    case 'ThrowStatement':
    case 'WhileStatement':
      return 'sequence';
    default:
      return 'assignment';
  }
}
