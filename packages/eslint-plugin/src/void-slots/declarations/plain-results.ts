import { getTypeServices } from '@typeward/parser-services';
import { awaitability, type Checker, hasMembers, isThenable, perType, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { skipChain } from '../../ast/wrappers';
import { perCallee } from './callees';
import type { Step } from '../routes';
import { SlotWalk } from '../slot-walk';

/**
 * Whether an expression is a call that, by the declarations of its callee, has no thenable at the end of these steps
 * from its result. That spares the inference of the call, and of the calls around it.
 */
export function isDeclaredPlain(context: AnalysisContext, expression: TSESTree.Node, steps: readonly Step[]): boolean {
  const call = skipChain(expression);
  if (call.type !== 'CallExpression') return false;
  const types = getTypeServices(context);
  return perCallee(
    context,
    call,
    'is plain',
    steps,
    overloads =>
      overloads.length > 0 &&
      overloads.every(signature => {
        const walk = new SlotWalk(types);
        const ends = walk.follow([types.checker.returnType(signature)], steps);
        return walk.generics.length === 0 && ends.every(type => staysPlain(types.checker, type));
      }),
  );
}

/** Type arguments add no member to a class or an interface, but they can to a mapped type such as `Readonly<T>`. */
const staysPlain = perType((checker: Checker, type: Type): boolean => {
  if (!hasMembers(checker, type)) return true;
  if (isThenable(checker, type)) return false;
  const symbol = checker.symbolOf(type);
  const isNominal = symbol && (checker.symbolIs(symbol, 'interface') || checker.symbolIs(symbol, 'class'));
  return isNominal || awaitability(checker, type) === 'never';
});
