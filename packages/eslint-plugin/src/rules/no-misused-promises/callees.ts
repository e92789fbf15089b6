import { getTypeServices } from '@typeward/parser-services';
import { alternatives, hasMembers, possibleCallSignatures, type Signature, type Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { variableOf } from '../../promises/variables';
import type { Context } from './messages';
import type { Call } from './routes';

/** The signatures of the callee that have room for as many arguments as the call has. */
export function overloadsOf(context: Context, call: Call): readonly Signature[] {
  const { checker } = getTypeServices(context);
  const callee = calleeType(context, call.callee);
  const signatures =
    call.type === 'CallExpression' && call.callee.type !== 'Super'
      ? possibleCallSignatures(checker, callee)
      : alternatives(checker, callee).flatMap(type =>
          hasMembers(checker, type) ? checker.constructSignatures(type) : [],
        );
  // A member of a union is called with the arguments that the longest one takes.
  if (alternatives(checker, callee).filter(type => hasMembers(checker, type)).length > 1) return signatures;
  const count = call.arguments.filter(({ type }) => type !== 'SpreadElement').length;
  return signatures.filter(
    signature => count <= checker.arity(signature).parameters || checker.hasRestParameter(signature),
  );
}

/** `undefined` for a variable whose type may differ from place to place. */
const typesByVariable = new WeakMap<TSESLint.Scope.Variable, Map<string, Type> | undefined>();

/** Most callees are a few names that are used again and again, such as `pipe` or `Effect.map`. Each is asked once. */
function calleeType(context: Context, callee: TSESTree.Expression): Type {
  const { typeAt } = getTypeServices(context);
  const isMember = callee.type === 'MemberExpression' && !callee.computed;
  const root = isMember ? callee.object : callee;
  const variable = root.type === 'Identifier' ? variableOf(context.sourceCode, root) : undefined;
  if (!variable) return typeAt(callee);
  if (!typesByVariable.has(variable)) typesByVariable.set(variable, isNeverNarrowed(variable) ? new Map() : undefined);
  const known = typesByVariable.get(variable);
  const name = isMember ? callee.property.name : '';
  const type = known?.get(name) ?? typeAt(callee);
  known?.set(name, type);
  return type;
}

/** A module's namespace, or a name that is only ever called, is no subject of a check or an assignment. */
function isNeverNarrowed({ defs, references }: TSESLint.Scope.Variable): boolean {
  if (defs.some(({ node }) => node.type === 'ImportNamespaceSpecifier')) return true;
  const isCalled = ({ identifier, init }: TSESLint.Scope.Reference): boolean =>
    init === true || ('callee' in identifier.parent && identifier.parent.callee === identifier);
  return references.every(isCalled);
}
