import type { TypeServices } from '@typeward/parser-services';
import { isNullish, type Type, unionMembers } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext } from '../../ast/functions';
import { nodesNamed } from '../../fix/uses';
import { variableOf } from '../../scopes/variables';

/**
 * Whether an assertion decides what an assignment narrows its target to, and later code reads that target.
 *
 * @param bare The type that would be assigned without the assertion.
 */
export function narrowsTarget(
  types: TypeServices,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
  bare: Type,
): boolean {
  let value = node;
  while (value.parent && /^(?:Chain|Conditional|Logical)Expression$/.test(value.parent.type)) value = value.parent;
  const { parent } = value;
  let target: TSESTree.Node | undefined;
  if (parent?.type === 'VariableDeclarator') target = parent.id;
  if (parent?.type === 'AssignmentExpression') target = parent.left;
  const name = target?.type === 'MemberExpression' && !target.computed ? target.property : target;
  const declared = target && types.contextualType(value);
  if (!target || !name || !declared) return false;

  const { checker } = types;
  const members = unionMembers(checker, declared);
  const reaches = (type: Type, member: Type): boolean =>
    ['any', 'error'].includes(checker.kindOf(type)) ||
    unionMembers(checker, type).some(one => checker.isAssignable(one, member));
  const asserted = types.typeAt(node);
  const changed = members.filter(member => reaches(bare, member) !== reaches(asserted, member));
  if (members.length < 2 || changed.length === 0) return false;
  if (name.type !== 'Identifier' && name.type !== 'PrivateIdentifier') return true;
  const isRead = ({ parent: user, range }: TSESTree.Node): boolean =>
    range[0] > node.range[1] &&
    !(user?.type === 'AssignmentExpression' && user.operator === '=' && user.range[0] === range[0]);
  const mentions =
    target.type === 'Identifier'
      ? variableOf(sourceCode, target)?.references.map(({ identifier }) => identifier)
      : nodesNamed(sourceCode, name.name, executionContext(node).owner).flatMap(({ parent: access }) =>
          access && sourceCode.getText(access) === sourceCode.getText(target) ? access : [],
        );
  // A read may have the members that the assertion rules out anyway, by another branch or in a callback.
  const notices = (read: TSESTree.Node): boolean =>
    changed.some(
      member =>
        reaches(asserted, member) ||
        !((isNullish(checker, member) && copesWithAbsence(read)) || reaches(types.typeAt(read), member)),
    );
  return mentions?.some(mention => isRead(mention) && notices(mention)) ?? false;
}

/** Whether an expression is tested or asserted, so that `null` and `undefined` go no further. */
function copesWithAbsence(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'ConditionalExpression':
    case 'IfStatement':
      return parent.test === node;
    case 'LogicalExpression':
      return parent.operator !== '&&' && parent.left === node;
    case 'UnaryExpression':
      return parent.operator === '!' || parent.operator === 'typeof';
    default:
      return parent?.type === 'TSNonNullExpression';
  }
}
