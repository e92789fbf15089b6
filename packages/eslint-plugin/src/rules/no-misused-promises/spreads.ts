import { getTypeServices } from '@typeward/parser-services';
import { alternatives, hasWellKnownMember, isThenable, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from './messages';
import { branchesOf, needsType } from './values';

export function checkSpread(context: Context, spread: TSESTree.JSXSpreadAttribute | TSESTree.SpreadElement): void {
  const types = getTypeServices(context);
  const iterates = spread.type === 'SpreadElement' && spread.parent.type !== 'ObjectExpression';
  const givesNothing = (type: Type): boolean =>
    isThenable(types.checker, type) && !(iterates && hasWellKnownMember(types.checker, type, 'iterator'));
  const isMisused = branchesOf(spread.argument).some(
    node => needsType(context, node) && alternatives(types.checker, types.typeAt(node)).some(givesNothing),
  );
  if (isMisused) context.report({ node: spread.argument, messageId: 'spread' });
}
