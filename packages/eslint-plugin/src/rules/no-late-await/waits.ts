import { getTypeServices } from '@typeward/parser-services';
import { awaitability, hasWellKnownMember } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { enclosingFunction, executionContext } from '../../ast/functions';
import { skipWrappers } from '../../ast/wrappers';
import { perObject } from '../../per-object';
import { promiseStaticCall } from '../../promises/chains';

type Jump = TSESTree.BreakStatement | TSESTree.ContinueStatement | TSESTree.ReturnStatement;

const LONGEST_QUOTE = 50;

/** Whether a node can suspend its function. A generator that is not async is usually drained at once. */
export function suspends(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'AwaitExpression':
      return true;
    case 'ForOfStatement':
      return node.await;
    case 'YieldExpression':
      return enclosingFunction(node)?.async === true;
    default:
      return isAwaitUsing(node);
  }
}

/** What waits at a step of the flow: the step itself, or the `await using` that it disposes of. */
export function waitAt(step: TSESTree.Node): TSESTree.Node | undefined {
  switch (step.type) {
    case 'BlockStatement':
    case 'ForStatement':
      return awaitUsingIn(step);
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'ReturnStatement':
      return disposedBy(step);
    default:
      return suspends(step) ? step : undefined;
  }
}

/** An `await using` whose scope a jump leaves. */
export function disposedBy(jump: Jump): TSESTree.Node | undefined {
  const { owner } = executionContext(jump);
  for (let outer: TSESTree.Node | undefined = jump.parent; outer && outer !== owner; outer = outer.parent) {
    if (isTargetOf(jump, outer)) break;
    const declaration =
      outer.type === 'BlockStatement' || outer.type === 'ForStatement' ? awaitUsingIn(outer) : undefined;
    if (declaration && declaration.range[1] <= jump.range[0]) return declaration;
  }
  return undefined;
}

function isTargetOf(jump: Jump, outer: TSESTree.Node): boolean {
  if (jump.type === 'ReturnStatement') return false;
  if (!jump.label) return isLoop(outer) || (jump.type === 'BreakStatement' && outer.type === 'SwitchStatement');
  return outer.parent?.type === 'LabeledStatement' && outer.parent.label.name === jump.label.name;
}

export function isLoop({ type }: TSESTree.Node): boolean {
  return /^(?:DoWhile|For|ForIn|ForOf|While)Statement$/.test(type);
}

const awaitUsingIn = perObject((scope: TSESTree.BlockStatement | TSESTree.ForStatement) => {
  const { parent } = scope;
  const head = parent.type === 'ForOfStatement' ? [parent.left] : [];
  const statements: (TSESTree.Node | null)[] = scope.type === 'ForStatement' ? [scope.init] : [...head, ...scope.body];
  return statements.find(isAwaitUsing);
});

function isAwaitUsing(node: TSESTree.Node | null): node is TSESTree.VariableDeclaration {
  return node?.type === 'VariableDeclaration' && node.kind === 'await using';
}

/** Node looks for unhandled rejections only when no microtask is left, so a wait for a plain value is too short. */
export function takesTime(context: AnalysisContext, wait: TSESTree.Node): boolean {
  if (wait.type === 'AwaitExpression') return mayBePending(context, wait.argument);
  if (wait.type !== 'VariableDeclaration') return true;
  const { checker, typeAt } = getTypeServices(context);
  return wait.declarations.some(({ id }) => hasWellKnownMember(checker, typeAt(id), 'asyncDispose'));
}

function mayBePending(context: AnalysisContext, value: TSESTree.Node): boolean {
  const call = promiseStaticCall(context.sourceCode, skipWrappers(value));
  if (call?.method === 'resolve') return call.args.some(argument => mayBePending(context, argument));
  const { checker, typeAt } = getTypeServices(context);
  return awaitability(checker, typeAt(value)) !== 'never';
}

/** Names a wait for a message. */
export const describeWait = perObject((wait: TSESTree.Node, sourceCode: TSESLint.SourceCode): string => {
  const quote = (node: TSESTree.Node): string => {
    const text = sourceCode.getText(node).replace(/\s+/g, ' ');
    return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
  };
  if (wait.type === 'ForOfStatement') return '`for await`';
  if (wait.type !== 'VariableDeclaration') return quote(wait);
  return `the disposal of ${wait.declarations.map(({ id }) => quote(id)).join(' and ')}`;
});
