/* The compiler keeps a narrowing across calls and `await`, though other code runs there. */
import { getTypeServices } from '@typeward/parser-services';
import type { Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { contains, descendantsOf } from '../../ast/descendants';
import { executionContext } from '../../ast/functions';
import { endsInJump } from '../../ast/jumps';
import { isLink, memberChainOf, receiverOf, referencePath } from '../../ast/member-chains';
import { isWritten } from '../../ast/write-targets';
import { staticKey } from '../../ast/static-keys';
import { skipChain } from '../../ast/wrappers';
import { mentionsOf } from '../../conditions/mentions';
import { guardedArgumentOf, isTest } from '../../conditions/places';
import { perObject } from '../../per-object';
import { variableOf } from '../../scopes/variables';

const ownerOf = (node: TSESTree.Node): TSESTree.Node => executionContext(node).owner;

function isConstructor({ parent }: TSESTree.Node): boolean {
  return parent?.type === 'MethodDefinition' && parent.kind === 'constructor';
}

function isPause(node: TSESTree.Node): boolean {
  return /^(?:Await|Yield)Expression$/.test(node.type) || (node.type === 'ForOfStatement' && node.await);
}

/** The calls and pauses of one function. */
const handoversIn = perObject((owner: TSESTree.Node, sourceCode: TSESLint.SourceCode) =>
  descendantsOf(sourceCode, owner).filter(
    node => (isPause(node) || /^(?:Call|New|TaggedTemplate)Expression$/.test(node.type)) && ownerOf(node) === owner,
  ),
);

/** The assignment or test that a mention is part of, if it settles the type at a later use. */
function narrowingBy(context: AnalysisContext, mention: TSESTree.Node, use: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = mention;
  const isAssigned = parent?.type === 'VariableDeclarator' ? parent.id === mention : isWritten(mention);
  if (parent && isAssigned) return contains(parent.parent?.parent ?? parent, use) ? parent : undefined;
  let isInChain = false;
  for (let node = mention; node.parent; node = node.parent) {
    const holder = node.parent;
    if (isTest(node) || (holder.type === 'SwitchStatement' && holder.discriminant === node)) {
      const isGuard = holder.type === 'IfStatement' && (endsInJump(holder.consequent) || endsInJump(holder.alternate));
      if (!contains(isGuard ? holder.parent : holder, use)) return undefined;
      return contains(node, use) ? mention : node;
    }
    if (holder.type === 'CallExpression' && holder.parent.type === 'ExpressionStatement' && holder.callee !== node) {
      const isAsserted =
        contains(holder.parent.parent, use) && guardedArgumentOf(getTypeServices(context), holder)?.argument === node;
      if (isAsserted) return holder;
    }
    if (holder.type === 'LogicalExpression' && contains(holder.right, use)) return mention;
    // `a?.b` narrows `a`, also in its own arguments, and so may `isReady(a)`.
    isInChain ||= isLink(holder) && holder.optional;
    if (isInChain && isLink(holder) && contains(holder, use)) return mention;
    const passesOn = isLink(holder)
      ? isInChain || receiverOf(holder) !== node
      : /^(?:Binary|Chain|Logical|Unary)Expression$/.test(holder.type);
    if (!passesOn) return undefined;
  }
  return undefined;
}

/** The calls and pauses that can come between the last narrowing of a reference and this use of it. */
function handoversBefore(context: AnalysisContext, use: TSESTree.Node): TSESTree.Node[] {
  const { sourceCode } = context;
  const owner = ownerOf(use);
  const earlier = mentionsOf(sourceCode, use).filter(
    mention => mention.range[1] <= use.range[0] && contains(owner, mention) && ownerOf(mention) === owner,
  );
  // Nothing is narrowed before it is first mentioned.
  const first = earlier.reduce((least, { range }) => Math.min(least, range[1]), use.range[0]);
  const since = earlier
    .map(mention => narrowingBy(context, mention, use)?.range[1] ?? 0)
    .reduce((last, end) => (end <= use.range[0] ? Math.max(last, end) : last), first);
  // A loop that was entered after the narrowing also runs what follows the use.
  let until = use.range[0];
  for (let node = use; node !== owner && node.parent && node.range[0] >= since; node = node.parent) {
    if (/^(?:DoWhile|For|ForIn|ForOf|While)Statement$/.test(node.type)) until = node.range[1];
  }
  return handoversIn(owner, sourceCode).filter(node => {
    const at = node.type === 'ForOfStatement' ? node.body.range[0] : node.range[1];
    return at > since && at <= until;
  });
}

function mayBeUndone(context: AnalysisContext, use: TSESTree.Node): boolean {
  const { sourceCode } = context;
  const handovers = handoversBefore(context, use);
  if (handovers.length === 0) return false;
  const owner = ownerOf(use);
  const pauses = handovers.some(isPause);
  const { root, links } = memberChainOf(use);
  if (links.length > 0 && pauses) return true;
  const variable = root.type === 'Identifier' ? variableOf(sourceCode, root) : undefined;
  const writes = [
    ...(variable?.references.filter(other => other.isWrite() && !other.init).map(other => other.identifier) ?? []),
    ...links.flatMap(link => mentionsOf(sourceCode, link).filter(isWritten)),
  ];
  // During a pause, the code around this function goes on, and so do other calls of the function itself.
  if (pauses && variable && !contains(owner, variable.scope.block)) return writes.length > 0;
  return writes
    .map(ownerOf)
    .some(writer => !contains(writer, owner) && (root.type !== 'ThisExpression' || !isConstructor(writer)));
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
