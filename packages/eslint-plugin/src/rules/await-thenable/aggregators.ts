import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Awaitability,
  awaitability,
  type Checker,
  hasMembers,
  isAny,
  iteratedTypes,
  mayReturnThenable,
  type Type,
  unionMembers,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { methodCall } from '../../promises/chains';

const AGGREGATORS: ReadonlySet<string> = new Set(['all', 'allSettled', 'any', 'race']);

/** The parts of the input of `Promise.all` and its like that give it something other than a promise. */
export function inputsWithoutPromises(
  context: AnalysisContext,
  call: TSESTree.CallExpression,
  allowsMixed: boolean,
): { node: TSESTree.Node; method: string }[] {
  const [input] = call.arguments;
  const { method = '', receiver } = (input && methodCall(context.sourceCode, call)) ?? {};
  const types = getTypeServices(context);
  if (!input || !receiver || !AGGREGATORS.has(method) || !isPromiseStatic(types, receiver, method)) return [];
  const nodes = input.type === 'ArrayExpression' ? plainElements(types, input, allowsMixed) : [];
  if (input.type !== 'ArrayExpression' && holdsPlainValues(types, input, allowsMixed)) nodes.push(input);
  return nodes.map(node => ({ node, method }));
}

/** Holds for an alias and a subclass of `Promise` too, but not for `AbortSignal.any`. */
function isPromiseStatic({ checker, typeAt }: TypeServices, receiver: TSESTree.Node, name: string): boolean {
  return alternatives(checker, typeAt(receiver)).some(type => {
    const method = hasMembers(checker, type) ? checker.property(type, name) : undefined;
    return (
      method !== undefined && checker.isBuiltIn(method) && mayReturnThenable(checker, checker.typeOfSymbol(method))
    );
  });
}

function plainElements(types: TypeServices, list: TSESTree.ArrayExpression, allowsMixed: boolean): TSESTree.Node[] {
  const { checker, typeAt } = types;
  const elements = list.elements.filter(element => element !== null);
  const plain = elements.filter(element =>
    element.type === 'SpreadElement'
      ? holdsPlainValues(types, element.argument, true)
      : awaitability(checker, typeAt(element)) === 'never',
  );
  return allowsMixed && plain.length < elements.length ? [] : plain;
}

function holdsPlainValues({ checker, typeAt }: TypeServices, list: TSESTree.Node, allowsMixed: boolean): boolean {
  const type = list.type === 'SpreadElement' ? iteratedTypes(checker, typeAt(list.argument))[0] : typeAt(list);
  const elements = (type ? alternatives(checker, type) : []).flatMap(member => elementAnswers(checker, member));
  if (allowsMixed) return elements.length > 0 && elements.flat().every(answer => answer === 'never');
  // `T | undefined` may be anything, whereas `Promise<T> | undefined` is known to be mixed.
  return elements.some(answers => answers.includes('never') && !answers.includes('maybe'));
}

/** For each type of element, the answers for the members of its union. */
function elementAnswers(checker: Checker, list: Type): Awaitability[][] {
  if (isAny(checker, list)) return [['maybe']];
  const answersFor = (members: readonly Type[]): Awaitability[] => members.map(type => awaitability(checker, type));
  const elements = checker.tupleElements(list);
  if (!elements) return iteratedTypes(checker, list).map(type => answersFor(unionMembers(checker, type)));
  return elements.flatMap(({ type, kind }) => {
    if (kind === 'variadic') return alternatives(checker, type).flatMap(member => elementAnswers(checker, member));
    // An optional element that is left out is not in the list at all.
    const isPresent = (member: Type): boolean => kind !== 'optional' || checker.kindOf(member) !== 'undefined';
    return [answersFor(unionMembers(checker, type).filter(isPresent))];
  });
}
