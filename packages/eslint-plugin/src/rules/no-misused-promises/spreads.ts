import { getTypeServices } from '@typeward/parser-services';
import { alternatives, hasWellKnownMember, isThenable, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { branchesOf } from '../../ast/branches';
import type { Fault, Finders } from './messages';
import type { Context } from './options';
import { needsType } from './promise-values';

/** A promise after `...`. */
export function spreadFinders(context: Context): Finders {
  return {
    SpreadElement: node => faultsOfSpread(context, node),
    JSXSpreadAttribute: node => faultsOfSpread(context, node),
  };
}

function faultsOfSpread(context: Context, spread: TSESTree.JSXSpreadAttribute | TSESTree.SpreadElement): Fault[] {
  const types = getTypeServices(context);
  const iterates = spread.type === 'SpreadElement' && spread.parent.type !== 'ObjectExpression';
  const givesNothing = (type: Type): boolean =>
    isThenable(types.checker, type) && !(iterates && hasWellKnownMember(types.checker, type, 'iterator'));
  const isMisused = branchesOf(spread.argument).some(
    node => needsType(context, node) && alternatives(types.checker, types.typeAt(node)).some(givesNothing),
  );
  return isMisused ? [{ node: spread.argument, messageId: 'spread' }] : [];
}
