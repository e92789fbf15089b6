import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { descendantsOf } from '../../ast/descendants';
import { executionContext } from '../../ast/functions';
import { staticKey } from '../../ast/static-keys';
import type { Member } from './groups';

function isInitialised(member: Member): member is TSESTree.AccessorProperty | TSESTree.PropertyDefinition {
  return (member.type === 'PropertyDefinition' || member.type === 'AccessorProperty') && member.value !== null;
}

/** Whether a field reads an earlier one while it is initialised, so that moving it up would break it. */
export function mustFollow(sourceCode: TSESLint.SourceCode, member: Member, earlier: Member): boolean {
  if (!isInitialised(member) || !isInitialised(earlier) || !member.value) return false;
  const key = staticKey(earlier);
  return descendantsOf(sourceCode, member.value).some(
    node =>
      node.type === 'MemberExpression' &&
      node.object.type === 'ThisExpression' &&
      key !== undefined &&
      staticKey(node) === key &&
      executionContext(node).owner === member,
  );
}
