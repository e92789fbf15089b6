import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isBetweenParentheses, semicolonBefore, spaceBefore } from './tokens';

/** What a prefix operator would take only a part of, or would seem to. */
const LOOSE_EXPRESSIONS: ReadonlySet<string> = new Set([
  'ArrowFunctionExpression',
  'AssignmentExpression',
  'BinaryExpression',
  'ConditionalExpression',
  'LogicalExpression',
  'SequenceExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'YieldExpression',
]);

/** Whether the parent would take the node away from a prefix operator, or does not allow one there. */
function isHeldTightly(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === node;
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node;
    case 'TaggedTemplateExpression':
      return parent.tag === node;
    case 'BinaryExpression':
      return parent.operator === '**' && parent.left === node;
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'Decorator':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
      return true;
    default:
      return false;
  }
}

/** Applies `await` or `void` to the whole of an expression, and to nothing more. */
export function addPrefixOperator(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  operator: 'await' | 'void',
): TSESLint.RuleFix[] {
  const { parent } = node;
  if (parent?.type === 'ExpressionStatement' && parent.range[0] < node.range[0]) {
    return [fixer.insertTextBefore(parent, `${spaceBefore(sourceCode, parent.range[0], operator)}${operator} `)];
  }
  let [before, after] = LOOSE_EXPRESSIONS.has(node.type) ? [`${operator} (`, ')'] : [`${operator} `, ''];
  if (isHeldTightly(node) && !isBetweenParentheses(sourceCode, node)) {
    [before, after] = [`${semicolonBefore(sourceCode, node, '(')}(${before}`, `${after})`];
  }
  if (parent?.type === 'Property' && parent.shorthand) before = `${sourceCode.getText(node)}: ${before}`;
  const fixes = [fixer.insertTextBefore(node, spaceBefore(sourceCode, node.range[0], before) + before)];
  return after ? [...fixes, fixer.insertTextAfter(node, after)] : fixes;
}
