import type { TSESTree } from '@typescript-eslint/utils';

/** How tightly a type holds together, from the loosest. `function` takes in conditional types, `operator` is `keyof T`. */
const LEVELS = ['function', 'union', 'intersection', 'operator', 'primary'] as const;

export type TypePrecedence = (typeof LEVELS)[number];

export function typePrecedenceOf(node: TSESTree.Node): TypePrecedence {
  switch (node.type) {
    case 'TSConditionalType':
    case 'TSConstructorType':
    case 'TSFunctionType':
      return 'function';
    case 'TSUnionType':
      return 'union';
    case 'TSIntersectionType':
      return 'intersection';
    case 'TSInferType':
      return node.typeParameter.constraint ? 'function' : 'operator';
    case 'TSTypeOperator':
      return 'operator';
    default:
      return 'primary';
  }
}

/** Whether a type needs parentheses in a place that takes those of a level, and tighter ones. */
export function isLooserType(type: TypePrecedence, place: TypePrecedence): boolean {
  return LEVELS.indexOf(type) < LEVELS.indexOf(place);
}

/** Whether a type of this precedence needs parentheses where a node stands, leaving aside any that are there. */
export function typeNeedsParenthesesAt(node: TSESTree.Node, type: TypePrecedence): boolean {
  return isLooserType(type, loosestAt(node));
}

function loosestAt(node: TSESTree.Node): TypePrecedence {
  const { parent } = node;
  switch (parent?.type) {
    case 'TSArrayType':
    case 'TSOptionalType':
      return 'primary';
    case 'TSIndexedAccessType':
      return parent.objectType === node ? 'primary' : 'function';
    case 'TSTypeOperator':
      return 'operator';
    case 'TSIntersectionType':
      return 'intersection';
    case 'TSUnionType':
      return 'union';
    case 'TSConditionalType':
      return parent.checkType === node || parent.extendsType === node ? 'union' : 'function';
    default:
      return 'function';
  }
}

/** The precedence of a type that a user has given as text. */
export function typePrecedenceOfText(text: string): TypePrecedence {
  let outside = text.replace(/(['"`])(?:\\.|(?!\1)[^\\])*\1/g, '_').replaceAll('=>', '?');
  for (let before = ''; before !== outside;) {
    before = outside;
    outside = outside.replace(/[([{<][^()[\]{}<>]*[)\]}>]/g, ' ');
  }
  if (outside.includes('?')) return 'function';
  if (outside.includes('|')) return 'union';
  if (outside.includes('&')) return 'intersection';
  return /^\s*(?:keyof|readonly|unique)\s/.test(outside) ? 'operator' : 'primary';
}
