import { getTypeServices } from '@typeward/parser-services';
import { mayReturnThenable, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { functionHeadLocation, isFunction } from '../../../ast/functions';
import { mayExpectVoid } from '../../../void-slots/declarations/may-expect-void';
import { dropsPromise } from '../../../void-slots/dropping';
import { type Route, routeTo } from '../../../void-slots/routes';
import { slotsOfMember } from '../../../void-slots/slots';
import { ABOUT_FUNCTION, type Fault } from '../messages';
import { checksPlace, type Context } from '../options';
import { dropsDisposal, isDisposer } from './disposal';
import { faultsOfHolder } from './held-functions';
import { suspectRoute } from './values';

/** A property, a method or a getter of an object literal. */
export function faultsOfProperty(context: Context, member: TSESTree.Property): Fault[] {
  const { parent, value } = member;
  if (parent.type !== 'ObjectExpression' || !checksPlace(context.options[0], 'properties')) return [];
  const route = member.kind === 'init' ? suspectRoute(context, value) : getterRoute(context, member);
  if (!route) return member.kind === 'init' ? faultsOfHolder(context, 'properties', value) : [];
  if (isReportedAsDisposal(context, member)) return [];
  const slots = slotsOfMember(context, member, route, indexed => checkedAmong(context, indexed));
  if (!dropsPromise(getTypeServices(context).checker, slots)) return [];
  const loc = isFunction(value)
    ? (value.returnType?.typeAnnotation.loc ?? functionHeadLocation(context.sourceCode, value))
    : value.loc;
  return [{ loc, messageId: 'voidReturnProperty', data: ABOUT_FUNCTION }];
}

function getterRoute(context: Context, member: TSESTree.Property): Route | undefined {
  const route = member.kind === 'get' ? routeTo(member.value) : undefined;
  if (!route || !mayExpectVoid(context, route)) return undefined;
  const { checker, typeAt } = getTypeServices(context);
  return mayReturnThenable(checker, typeAt(member)) ? route : undefined;
}

/** A member must fit each index signature that covers it, so one that returns `void` is enough. */
function checkedAmong(context: Context, indexed: Type[]): Type[] {
  const dropping = indexed.filter(slot => dropsPromise(getTypeServices(context).checker, [slot]));
  if (dropping.length === 0) return indexed;
  return checksPlace(context.options[0], 'indexSignatures') ? dropping : [];
}

/** One report is enough, and that of the variable is at the whole object. */
function isReportedAsDisposal(context: Context, member: TSESTree.Property): boolean {
  const { parent } = member.parent;
  return member.method && isDisposer(member) && parent.type === 'VariableDeclarator' && dropsDisposal(context, parent);
}
