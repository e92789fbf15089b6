import { getTypeServices, perFile } from '@typeward/parser-services';
import { alternatives, hasMembers, possibleCallSignatures, type Signature, type Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { variableOf } from '../../scopes/variables';
import { firstMention } from './mentions';
import { perTypeAndSteps } from './remembered';
import type { Call, Step } from '../routes';

/** The signatures of the callee that have room for as many arguments as the call has. */
export function overloadsOf(context: AnalysisContext, call: Call): readonly Signature[] {
  const { checker } = getTypeServices(context);
  const callee = calleeType(context, call.callee);
  const signatures = !isConstruction(call)
    ? possibleCallSignatures(checker, callee)
    : alternatives(checker, callee).flatMap(type =>
        hasMembers(checker, type) ? checker.constructSignatures(type) : [],
      );
  // A member of a union is called with the arguments that the longest one takes.
  if (alternatives(checker, callee).filter(type => hasMembers(checker, type)).length > 1) return signatures;
  const count = countPlain(call);
  return signatures.filter(
    signature => count <= checker.arity(signature).parameters || checker.hasRestParameter(signature),
  );
}

/** Remembers an answer that follows from a call's overloads, and from how many arguments it has. */
export function perCallee(
  context: AnalysisContext,
  call: Call,
  question: string,
  steps: readonly Step[],
  compute: (overloads: readonly Signature[]) => boolean,
): boolean {
  const shape = `${isConstruction(call)} ${countPlain(call)} ${call.arguments.length} ${!call.typeArguments}`;
  const { checker } = getTypeServices(context);
  const callee = calleeType(context, call.callee);
  return perTypeAndSteps(checker, callee, `${question} ${shape}`, steps, () => compute(overloadsOf(context, call)));
}

export function isConstruction(call: Call): boolean {
  return call.type === 'NewExpression' || call.callee.type === 'Super';
}

function countPlain(call: Call): number {
  return call.arguments.reduce((count, { type }) => (type === 'SpreadElement' ? count : count + 1), 0);
}

const neverNarrowedIn = perFile(() => new Map<TSESLint.Scope.Variable, boolean>());
const standInsIn = perFile(() => new Map<TSESTree.Expression, TSESTree.Expression>());

function calleeType(context: AnalysisContext, callee: TSESTree.Expression): Type {
  const standIns = standInsIn(context);
  let standIn = standIns.get(callee);
  if (!standIn) standIns.set(callee, (standIn = standInFor(context, callee)));
  return getTypeServices(context).typeAt(standIn);
}

/** The first callee of the file that is sure to have the same type. */
function standInFor(context: AnalysisContext, callee: TSESTree.Expression): TSESTree.Expression {
  const isMember = callee.type === 'MemberExpression' && !callee.computed;
  const root = isMember ? callee.object : callee;
  const variable = root.type === 'Identifier' ? variableOf(context.sourceCode, root) : undefined;
  if (root.type !== 'Identifier' || !variable) return callee;
  const neverNarrowed = neverNarrowedIn(context);
  if (!neverNarrowed.has(variable)) neverNarrowed.set(variable, isNeverNarrowed(variable));
  if (!neverNarrowed.get(variable)) return callee;
  return firstMention(context.sourceCode, callee, root, isMember ? callee.property.name : '');
}

/** A module's namespace, or a name that is only ever called, is no subject of a check or an assignment. */
function isNeverNarrowed({ defs, references }: TSESLint.Scope.Variable): boolean {
  if (defs.some(({ node }) => node.type === 'ImportNamespaceSpecifier')) return true;
  const isCalled = ({ identifier, init }: TSESLint.Scope.Reference): boolean =>
    init === true || ('callee' in identifier.parent && identifier.parent.callee === identifier);
  return references.every(isCalled);
}
