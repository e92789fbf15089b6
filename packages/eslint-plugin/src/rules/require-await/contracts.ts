import type { TypeServices } from '@typeward/parser-services';
import {
  alternatives,
  type Checker,
  hasMembers,
  hasWellKnownMember,
  isNullish,
  isThenable,
  mayReturnThenable,
  type Type,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, memberOf } from '../../ast/functions';
import { staticKey } from '../../ast/static-keys';
import {
  expectedThroughCall,
  expectedThroughResult,
  expectedTypes,
  inferenceAround,
  resultTypes,
} from '../../contracts/expected-results';
import { slotsOfClassMember } from '../../contracts/inherited-members';

/** Whether a type that the function must fit, or a protocol of the language, needs it to be asynchronous. */
export function isRequiredByContract(types: TypeServices, fn: FunctionNode): boolean {
  const member = memberOf(fn) ?? (fn.parent.type === 'AccessorProperty' ? fn.parent : undefined);
  if (member?.computed && isAsyncProtocol(member.key, fn)) return true;
  if (fn.generator && fn.returnType && demands(types, fn, types.typeAt(fn.returnType.typeAnnotation))) return true;

  if (isDemandedOfCall(types, fn)) return true;

  const isDemanding = (slot: Type): boolean => slotDemands(types, fn, slot);
  if (member && member.type !== 'Property' && slotsOfClassMember(types, member).some(isDemanding)) {
    return true;
  }
  const expected = expectedTypes(types, fn).filter(type => resultTypes(types.checker, type).length > 0);
  if (expected.length === 0 || !expected.every(isDemanding)) return false;
  const inference = inferenceAround(types, fn);
  if (!inference || inference.declared.some(isDemanding)) return true;
  if (expectedThroughCall(types, inference).some(isDemanding)) return true;
  return inference.declared
    .flatMap(slot => resultTypes(types.checker, slot))
    .flatMap(parameter => expectedThroughResult(types, inference, parameter))
    .some(result => demands(types, fn, result));
}

/** A function that is called where it is written must give what the place of that call expects. */
function isDemandedOfCall(types: TypeServices, fn: FunctionNode): boolean {
  const call = fn.parent;
  if (call.type !== 'CallExpression' || call.callee !== fn) return false;
  const expected = inferenceAround(types, call)?.declared ?? expectedTypes(types, call);
  return expected.length > 0 && expected.every(result => demands(types, fn, result));
}

function isAsyncProtocol(key: TSESTree.Node, fn: FunctionNode): boolean {
  if (key.type !== 'MemberExpression' || key.object.type !== 'Identifier' || key.object.name !== 'Symbol') return false;
  return staticKey(key) === (fn.generator ? 'asyncIterator' : 'asyncDispose');
}

/** A function must fit one member of a union, but every overload of that member. */
function slotDemands(types: TypeServices, fn: FunctionNode, slot: Type): boolean {
  const { checker } = types;
  const choices = alternatives(checker, slot)
    .map(choice => resultTypes(checker, choice))
    .filter(results => results.length > 0);
  return choices.length > 0 && choices.every(results => results.some(result => demands(types, fn, result)));
}

/** Whether a return type takes what the function gives now, and not what it would give without `async`. */
function demands(types: TypeServices, fn: FunctionNode, result: Type): boolean {
  const { checker } = types;
  const isAsync = fn.generator ? isAsyncSequence : isThenable;
  const all = alternatives(checker, result);
  const others = all.filter(type => !isAsync(checker, type));
  if (others.length === all.length) return false;
  if (others.length === 0) return true;
  if (fn.generator) return others.every(type => isNullish(checker, type));
  // Whether a value fits a generic depends on what fills it.
  if (others.some(type => ['type-parameter', 'deferred'].includes(checker.kindOf(type)))) return false;
  const plain = plainResult(types, fn);
  return plain !== undefined && !fitsPlainly(checker, plain, result);
}

/** What an async function's promise resolves to. */
export function plainResult(types: TypeServices, fn: FunctionNode): Type | undefined {
  const signature = types.signatureOf(fn);
  return signature && types.checker.awaitedType(types.checker.returnType(signature));
}

function fitsPlainly(checker: Checker, plain: Type, result: Type): boolean {
  // A function that returns nothing fits a return type that includes `undefined`.
  const given = checker.kindOf(plain) === 'void' ? checker.keywordType('undefined') : plain;
  const isGeneric = alternatives(checker, given).some(type => checker.kindOf(type) === 'type-parameter');
  return isGeneric || checker.isAssignable(given, result);
}

/** An async iterable or iterator. */
function isAsyncSequence(checker: Checker, type: Type): boolean {
  if (!hasMembers(checker, type)) return false;
  if (hasWellKnownMember(checker, type, 'asyncIterator')) return true;
  const next = checker.property(type, 'next');
  return next !== undefined && mayReturnThenable(checker, checker.typeOfSymbol(next));
}
