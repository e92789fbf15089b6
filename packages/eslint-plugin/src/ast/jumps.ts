import type { TSESTree } from '@typescript-eslint/utils';

/** Whether the syntax shows that a statement never goes on to the next. */
export function endsInJump(statement: TSESTree.Node | null | undefined): boolean {
  if (statement?.type === 'BlockStatement') return endsInJump(statement.body.at(-1));
  if (statement?.type === 'IfStatement') return endsInJump(statement.consequent) && endsInJump(statement.alternate);
  return /^(?:Break|Continue|Return|Throw)Statement$/.test(statement?.type ?? '');
}
