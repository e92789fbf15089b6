import { getTypeServices } from '@typeward/parser-services';
import type { Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { holdsVoidFunction } from '../held-functions';
import { mayForward } from '../overloads/forwarding';
import { positionIn, type Route } from '../routes';
import { SlotWalk } from '../slot-walk';
import { perCallee } from './callees';
import { isPrimitiveSyntax, takesTypesFromComments } from './primitives';

/** Whether the declarations leave room for a value with a void-returning function in it at the end of a route. */
export function mayHoldVoid(context: AnalysisContext, { origin, steps }: Route): boolean {
  const types = getTypeServices(context);
  const holds = (slot: Type): boolean => holdsVoidFunction(types.checker, slot);
  switch (origin.kind) {
    case 'attribute':
    case 'other':
    case 'substitution':
      return true;
    case 'unannotated':
      return takesTypesFromComments(context.filename);
    case 'declared':
      if (isPrimitiveSyntax(origin.node as TSESTree.TypeNode)) return false;
      return new SlotWalk(types, true).follow([types.typeAt(origin.node)], steps).some(holds);
    case 'argument': {
      const { call, argument } = origin;
      const index = positionIn(call.arguments, argument);
      if (index === undefined || call.typeArguments || mayForward(context, call)) return true;
      return perCallee(context, call, `holds void at ${index}`, steps, overloads =>
        overloads.some(signature => {
          // A type parameter that is inferred takes the value's own type.
          const walk = new SlotWalk(types, types.checker.arity(signature).typeParameters === 0);
          return walk.follow(walk.parameter(signature, index), steps).some(holds);
        }),
      );
    }
  }
}
