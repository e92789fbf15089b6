/* The compiler keeps a narrowing across calls and `await`, though other code runs there. */
import { getTypeServices } from '@typeward/parser-services';
import type { Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { contains, descendantsOf } from '../../ast/descendants';
import { executionContext } from '../../ast/functions';
import { memberChainOf, referencePath } from '../../ast/member-chains';
import { isWritten } from '../../ast/write-targets';
import { staticKey } from '../../ast/static-keys';
import { skipChain } from '../../ast/wrappers';
import { mentionsOf } from '../../conditions/mentions';
import { perObject } from '../../per-object';
import { variableOf } from '../../scopes/variables';
import { countWhile } from '../../sorted';
import { narrowedSince } from './narrowings';

const ownerOf = (node: TSESTree.Node): TSESTree.Node => executionContext(node).owner;

function isConstructor({ parent }: TSESTree.Node): boolean {
  return parent?.type === 'MethodDefinition' && parent.kind === 'constructor';
}

function isPause(node: TSESTree.Node): boolean {
  return /^(?:Await|Yield)Expression$/.test(node.type) || (node.type === 'ForOfStatement' && node.await);
}

/** Where each call, and each pause, of one function hands over to other code. */
const handoversIn = perObject((owner: TSESTree.Node, sourceCode: TSESLint.SourceCode) => {
  const nodes = descendantsOf(sourceCode, owner);
  const offsetsOf = (test: (node: TSESTree.Node) => boolean): number[] =>
    nodes
      .filter(node => test(node) && ownerOf(node) === owner)
      .map(node => (node.type === 'ForOfStatement' ? node.body.range[0] : node.range[1]))
      .sort((one, other) => one - other);
  return {
    calls: offsetsOf(({ type }) => /^(?:Call|New|TaggedTemplate)Expression$/.test(type)),
    pauses: offsetsOf(isPause),
  };
});

/** Whether a call, and a pause, can come between the last narrowing of a reference and this use of it. */
function handoversBefore(context: AnalysisContext, use: TSESTree.Node): { calls: boolean; pauses: boolean } {
  const owner = ownerOf(use);
  const since = narrowedSince(context, use);
  // A loop that was entered after the narrowing also runs what follows the use.
  let until = use.range[0];
  for (let node = use; node !== owner && node.parent && node.range[0] >= since; node = node.parent) {
    if (/^(?:DoWhile|For|ForIn|ForOf|While)Statement$/.test(node.type)) until = node.range[1];
  }
  const hasOneBetween = (offsets: number[]): boolean =>
    (offsets[countWhile(offsets, at => at <= since)] ?? Infinity) <= until;
  const { calls, pauses } = handoversIn(owner, context.sourceCode);
  return { calls: hasOneBetween(calls), pauses: hasOneBetween(pauses) };
}

const writersOfVariable = perObject(({ references }: TSESLint.Scope.Variable) => [
  ...new Set(references.filter(other => other.isWrite() && !other.init).map(other => ownerOf(other.identifier))),
]);
const writersAmong = perObject((mentions: readonly TSESTree.Node[]) => [
  ...new Set(mentions.filter(isWritten).map(ownerOf)),
]);

function mayBeUndone(context: AnalysisContext, use: TSESTree.Node): boolean {
  const { sourceCode } = context;
  const { calls, pauses } = handoversBefore(context, use);
  if (!calls && !pauses) return false;
  const owner = ownerOf(use);
  const { root, links } = memberChainOf(use);
  if (links.length > 0 && pauses) return true;
  const variable = root.type === 'Identifier' ? variableOf(sourceCode, root) : undefined;
  const writers = [
    variable ? writersOfVariable(variable) : [],
    ...links.map(link => writersAmong(mentionsOf(sourceCode, link))),
  ];
  // During a pause, the code around this function goes on, and so do other calls of the function itself.
  if (pauses && variable && !contains(owner, variable.scope.block)) return writers.some(list => list.length > 0);
  const isOther = (writer: TSESTree.Node): boolean =>
    !contains(writer, owner) && (root.type !== 'ThisExpression' || !isConstructor(writer));
  return writers.some(list => list.some(isOther));
}

/** The declared type of a variable or member, if other code can have changed it since it was narrowed. */
export function typeIfUndone(context: AnalysisContext, expression: TSESTree.Node): Type | undefined {
  const node = skipChain(expression);
  if (referencePath(node) === undefined || !mayBeUndone(context, node)) return undefined;
  const types = getTypeServices(context);
  const { checker } = types;
  if (node.type !== 'MemberExpression') {
    const symbol = types.symbolAt(node);
    return symbol && checker.typeOfSymbol(symbol);
  }
  const object = checker.apparentType(checker.withoutNullish(types.typeAt(node.object)));
  const key = staticKey(node, context.sourceCode);
  const property = node.computed ? checker.property(object, key ?? '') : types.symbolAt(node.property);
  return property ? checker.typeOfSymbol(property) : checker.indexSignatures(object)[0]?.value;
}
