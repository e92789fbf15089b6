import { getTypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, hasMembers, mayReturnThenable, perType, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { skipWrappers } from '../../../ast/wrappers';
import { followConstants } from '../../../scopes/variables';
import { ABOUT_DISPOSAL, type Fault } from '../messages';
import { checksPlace, type Context } from '../options';
import { dropsPromise } from '../../../void-slots/dropping';
import { couldBePromise, isExcused } from '../promise-values';

/** A value with an async `[Symbol.dispose]` that is bound by `using`, or given a type such as `Disposable`. */
export function faultsOfDisposal(context: Context, declarator: TSESTree.VariableDeclarator): Fault[] {
  if (!dropsDisposal(context, declarator)) return [];
  return [{ node: declarator.init ?? declarator.id, messageId: 'voidReturnVariable', data: ABOUT_DISPOSAL }];
}

export function dropsDisposal(context: Context, { id, init, parent }: TSESTree.VariableDeclarator): boolean {
  const annotation = id.typeAnnotation?.typeAnnotation;
  const isUsing = parent.kind === 'using' || parent.kind === 'await using';
  // In the head of `for…of`, the variable has the type of each element.
  const value = init ?? (isUsing ? id : undefined);
  if (!value || !(isUsing || (annotation && couldBeDisposable(annotation)))) return false;
  // An object literal has a symbol key only through a computed key or a spread, and then it could have `then` too.
  if (!checksPlace(context.options[0], 'variables') || !couldBePromise(context, value)) return false;
  const { checker, typeAt } = getTypeServices(context);
  if (annotation && !isUsing && !dropsPromise(checker, disposers(checker, typeAt(annotation)))) return false;
  const isDropped = alternatives(checker, typeAt(value)).some(
    type =>
      disposers(checker, type).some(method => mayReturnThenable(checker, method)) &&
      // `await using` falls back on `[Symbol.dispose]`, and does not wait for what that returns either.
      !(parent.kind === 'await using' && checker.wellKnownProperty(type, 'asyncDispose')),
  );
  return isDropped && !hasExcusedDisposer(context, value);
}

function couldBeDisposable(type: TSESTree.TypeNode): boolean {
  switch (type.type) {
    case 'TSTypeLiteral':
      return type.members.some(member => 'computed' in member && member.computed);
    case 'TSIntersectionType':
    case 'TSUnionType':
      return type.types.some(couldBeDisposable);
    default:
      return !/Keyword$|^TS(?:Array|Constructor|Function|Literal|Tuple)Type$/.test(type.type);
  }
}

const disposers = perType((checker: Checker, type: Type): Type[] =>
  alternatives(checker, type).flatMap(member => {
    const method = hasMembers(checker, member) ? checker.wellKnownProperty(member, 'dispose') : undefined;
    return method ? [checker.typeOfSymbol(method)] : [];
  }),
);

/** A member whose key is written `[Symbol.dispose]`. */
export function isDisposer(member: TSESTree.Node): member is TSESTree.MethodDefinition | TSESTree.Property {
  if (member.type !== 'Property' && member.type !== 'MethodDefinition') return false;
  const key = skipWrappers(member.key);
  return key.type === 'MemberExpression' && key.property.type === 'Identifier' && key.property.name === 'dispose';
}

function hasExcusedDisposer(context: Context, init: TSESTree.Node): boolean {
  const value = followConstants(context.sourceCode, init);
  const holder = value.type === 'NewExpression' ? followConstants(context.sourceCode, value.callee) : value;
  const isClass = holder.type === 'ClassDeclaration' || holder.type === 'ClassExpression';
  const members: TSESTree.Node[] = isClass
    ? holder.body.body
    : holder.type === 'ObjectExpression'
      ? holder.properties
      : [];
  return members.some(member => isDisposer(member) && isExcused(context, member.value));
}
