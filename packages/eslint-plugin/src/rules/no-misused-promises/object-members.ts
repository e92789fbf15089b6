import { getTypeServices } from '@typeward/parser-services';
import { mayReturnThenable, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { functionHeadLocation, isFunction } from '../../ast/functions';
import { mayExpectVoid } from './declared-slots';
import { dropsDisposal, isDisposer } from './disposal';
import { otherSlots, suspectRoute } from './dropped-values';
import type { Context } from './messages';
import { checksPlace } from './options';
import { type Route, routeTo } from './routes';
import { dropsPromise, indexSlots, namedSlots, ownersOf } from './slots';

/** Checks a property, a method or a getter of an object literal. */
export function checkProperty(context: Context, member: TSESTree.Property): void {
  const { parent, value } = member;
  if (parent.type !== 'ObjectExpression' || !checksPlace(context.options[0], 'properties')) return;
  const route = member.kind === 'init' ? suspectRoute(context, value) : getterRoute(context, member);
  if (!route || isReportedAsDisposal(context, member)) return;
  if (
    !dropsPromise(getTypeServices(context).checker, [...propertySlots(context, member), ...otherSlots(context, route)])
  ) {
    return;
  }
  const loc = isFunction(value)
    ? (value.returnType?.typeAnnotation.loc ?? functionHeadLocation(context.sourceCode, value))
    : value.loc;
  context.report({ loc, messageId: 'voidReturnProperty' });
}

function getterRoute(context: Context, member: TSESTree.Property): Route | undefined {
  const route = member.kind === 'get' ? routeTo(member.value) : undefined;
  if (!route || !mayExpectVoid(context, route)) return undefined;
  const { checker, typeAt } = getTypeServices(context);
  return mayReturnThenable(checker, typeAt(member)) ? route : undefined;
}

function propertySlots(context: Context, member: TSESTree.Property): readonly Type[] {
  const types = getTypeServices(context);
  const owners = ownersOf(types, member.parent);
  // The compiler has a contextual type only for an expression, which a method is not.
  const expected = member.method || member.kind !== 'init' ? undefined : types.contextualType(member.value);
  return owners.flatMap(owner => {
    const named = namedSlots(types, owner, member);
    if (named) return expected ? [expected] : named;
    const indexed = indexSlots(types, owner, member);
    const dropping = indexed.filter(slot => dropsPromise(types.checker, [slot]));
    if (dropping.length === 0) return indexed;
    return checksPlace(context.options[0], 'indexSignatures') ? dropping : [];
  });
}

/** One report is enough, and that of the variable is at the whole object. */
function isReportedAsDisposal(context: Context, member: TSESTree.Property): boolean {
  const { parent } = member.parent;
  return member.method && isDisposer(member) && parent.type === 'VariableDeclarator' && dropsDisposal(context, parent);
}
