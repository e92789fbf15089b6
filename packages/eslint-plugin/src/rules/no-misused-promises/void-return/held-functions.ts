import { getTypeServices } from '@typeward/parser-services';
import type { Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../../ast/functions';
import { returnedExpressions } from '../../../ast/returns';
import { staticKey } from '../../../ast/static-keys';
import { followConstants } from '../../../scopes/variables';
import { takesTypesFromComments } from '../../../void-slots/declarations/primitives';
import { droppedPaths, type Path } from '../../../void-slots/held-functions';
import { type Route, routeTo } from '../../../void-slots/routes';
import { slotsOfValue } from '../../../void-slots/slots';
import { aboutPart, type Fault, MESSAGE_OF_PLACE, type Place } from '../messages';
import { checksPlace, type Context } from '../options';
import { isExcused } from '../promise-values';
import { holdersIn } from './holders';

type Spread = TSESTree.JSXSpreadAttribute | TSESTree.SpreadElement;

/** A value that has a promise-returning function in it, by its type, where its slot has a void-returning one. */
export function faultsOfHolder(context: Context, place: Place, value: TSESTree.Node): Fault[] {
  const route = routeTo(value);
  if (!isExpecting(context, route)) return [];
  const holders = holdersIn(context, value);
  if (holders.length === 0) return [];
  const slots = slotsOfValue(context, value, route);
  return holders.flatMap(holder => faultsAgainst(context, place, holder, slots));
}

/** The same for the members that a spread copies into an object or an element, unless later ones replace them. */
export function faultsOfCopies(context: Context, spread: Spread): Fault[] {
  const { argument, parent } = spread;
  if (parent.type !== 'ObjectExpression' && parent.type !== 'JSXOpeningElement') return [];
  const place = parent.type === 'ObjectExpression' ? 'properties' : 'attributes';
  const route = routeTo(argument);
  if (!checksPlace(context.options[0], place) || !isExpecting(context, route)) return [];
  const holders = holdersIn(context, argument);
  if (holders.length === 0) return [];
  const slots = slotsOfValue(context, parent.type === 'ObjectExpression' ? parent : argument, route);
  const siblings: TSESTree.Node[] = parent.type === 'ObjectExpression' ? parent.properties : parent.attributes;
  const later = siblings.slice(siblings.indexOf(spread) + 1);
  const isKept = (name: string): boolean => !later.some(sibling => defines(context, sibling, name));
  return holders.flatMap(holder => faultsAgainst(context, place, holder, slots, isKept));
}

function isExpecting({ filename }: Context, route: Route | undefined): route is Route {
  return route !== undefined && (route.origin.kind !== 'unannotated' || takesTypesFromComments(filename));
}

function faultsAgainst(
  context: Context,
  place: Place,
  holder: TSESTree.Node,
  slots: readonly Type[],
  isKept?: (name: string) => boolean,
): Fault[] {
  const { checker, typeAt } = getTypeServices(context);
  const pathsTo = (expected: readonly Type[]): Path[] => droppedPaths(checker, typeAt(holder), expected, isKept);
  const paths = slots.length > 0 ? pathsTo(slots) : [];
  if (paths.length === 0) return [];
  // What a `satisfies` already declares `void` is reported inside it.
  const isChecked = holder.type === 'TSSatisfiesExpression';
  const reported = new Set(isChecked ? pathsTo([typeAt(holder.typeAnnotation)]).map(String) : []);
  const path = paths.find(found => !reported.has(String(found)) && !isExcusedAt(context, holder, found));
  return path ? [{ node: holder, messageId: MESSAGE_OF_PLACE[place], data: aboutPart(path) }] : [];
}

function defines(context: Context, sibling: TSESTree.Node, name: string): boolean {
  if (sibling.type === 'Property') return staticKey(sibling, context.sourceCode) === name;
  if (sibling.type === 'JSXAttribute') return sibling.name.name === name;
  const { checker, typeAt } = getTypeServices(context);
  const member = checker.property(typeAt((sibling as Spread).argument), name);
  return member !== undefined && !checker.symbolIs(member, 'optional');
}

function isExcusedAt(context: Context, holder: TSESTree.Node, path: Path): boolean {
  const functions = context.options[0].allowNeverRejecting ? writtenAt(context, holder, path) : [];
  return functions.length > 0 && functions.every(fn => isExcused(context, fn));
}

/** The expressions that this file shows at the end of a path. A call is taken to hand on what it is given. */
function writtenAt(context: Context, holder: TSESTree.Node, path: Path): TSESTree.Node[] {
  if (path.length === 0) return [holder];
  const node = followConstants(context.sourceCode, holder);
  const [name, ...rest] = path;
  const within = (parts: readonly (TSESTree.Node | null)[]): TSESTree.Node[] =>
    parts.flatMap(part => (part ? writtenAt(context, part, rest) : []));
  if (node.type === 'CallExpression') {
    // Going only backwards ends the search in `const a = f(a)`.
    const given = node.range[1] <= holder.range[1] ? node.arguments.map(part => writtenAt(context, part, path)) : [];
    return given.every(found => found.length > 0) ? given.flat() : [];
  }
  if (name === undefined) {
    return within(node.type === 'ArrayExpression' ? node.elements : isFunction(node) ? returnedExpressions(node) : []);
  }
  const members = node.type === 'ObjectExpression' ? node.properties : [];
  const member = members.findLast(other => other.type !== 'Property' || staticKey(other) === name);
  return member?.type === 'Property' ? within([member.value]) : [];
}
