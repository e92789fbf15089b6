import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { outermostWrapper } from '../ast/wrappers';
import { unguardedExits } from '../flow/exits';
import { localFunction } from '../scopes/local-functions';
import { variableOf } from '../scopes/variables';
import { methodCall } from './chains';

/**
 * Whether the executor of a `new Promise` sets nothing going that could reject it: it has no `throw`, and at most stores
 * `reject` for other code, which may not run for a long time.
 */
export function startsNoRejection(sourceCode: TSESLint.SourceCode, executor: TSESTree.Node | undefined): boolean {
  const fn = executor && localFunction(sourceCode, executor);
  if (!fn || fn.params[0]?.type === 'RestElement') return false;
  const reject = fn.params[1];
  if (reject && reject.type !== 'Identifier') return false;
  const uses = (reject && variableOf(sourceCode, reject)?.references) ?? [];
  return (
    uses.every(({ identifier }) => isStored(sourceCode, identifier)) &&
    unguardedExits(sourceCode, fn).every(({ kind }) => kind !== 'throw')
  );
}

/** Under a name such as `reject`, that is. As `socket.onerror`, or as the `error` of an observer, it is a listener. */
function isStored(sourceCode: TSESLint.SourceCode, value: TSESTree.Node): boolean {
  const slot = slotOf(sourceCode, outermostWrapper(value).parent);
  const name = slot?.type === 'MemberExpression' ? slot.property : slot;
  return name !== undefined && /^#?(?!on)\w*rej/i.test(sourceCode.getText(name));
}

function slotOf(sourceCode: TSESLint.SourceCode, user: TSESTree.Node | undefined): TSESTree.Node | undefined {
  if (user?.type === 'AssignmentExpression') return user.left;
  if (user?.type === 'Property') return user.key;
  const call = user && methodCall(sourceCode, user);
  return call && ['add', 'push', 'set'].includes(call.method) ? call.receiver : undefined;
}
