import { getTypeServices } from '@typeward/parser-services';
import {
  alternatives,
  hasMembers,
  intersectionMembers,
  isNullish,
  isThenable,
  perType,
  someHeldPair,
  someSupertype,
  type Checker,
  type Type,
} from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { branchesOf } from '../ast/branches';
import { isFunction } from '../ast/functions';
import { elementPairs, indexedElements } from '../contracts/element-pairs';
import { valueSlotFinders } from '../contracts/value-slots';
import { createRule } from '../create-rule';
import { reportFaults } from '../fault-finders';

type MessageId = 'nonInstance' | 'objectLiteral';

export default createRule<[], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow passing off a look-alike as an instance of a class',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    messages: {
      nonInstance:
        'This value has the shape of `{{wanted}}`, but `instanceof` may deny that it is one. Use an instance, or expect an interface.',
      objectLiteral:
        'An object literal is no instance of `{{wanted}}`, whatever its shape. Create it with `new`, or expect an interface.',
    },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);

    function isFaulty(node: TSESTree.Node, slot: Type, isAwaited: boolean): boolean {
      const { checker } = types;
      if (!mayBeObject(node) || !mayWantInstance(checker, slot)) return false;
      const type = types.typeAt(node);
      if (isAwaited && alternatives(checker, type).some(member => isThenable(checker, member))) return false;
      // The elements of a literal are judged where they stand.
      if (node.type === 'ArrayExpression') return isLookAlike(checker, type, slot);
      return someHeldPair(
        checker,
        [type, slot],
        (given, wanted) => isLookAlike(checker, given, wanted),
        (given, wanted) => elementPairs(checker, given, wanted),
      );
    }

    function faultsOf(node: TSESTree.Node, slot: Type, isAwaited: boolean): TSESLint.ReportDescriptor<MessageId>[] {
      if (!isFaulty(node, slot, isAwaited)) return [];
      const { checker } = types;
      const messageId = node.type === 'ObjectExpression' ? 'objectLiteral' : 'nonInstance';
      return [{ node, messageId, data: { wanted: checker.printType(checker.withoutNullish(slot)) } }];
    }

    return reportFaults(context, [
      valueSlotFinders(types, mayBeObject, ({ value, slot, isAwaited }) =>
        branchesOf(value).flatMap(branch => faultsOf(branch, slot, isAwaited)),
      ),
    ]);
  },
});

function mayBeObject(node: TSESTree.Node): boolean {
  if (node.type === 'Literal') return 'regex' in node;
  return !isFunction(node) && !['BinaryExpression', 'TemplateLiteral', 'UnaryExpression'].includes(node.type);
}

const mayWantInstance = perType(
  (checker, slot): boolean =>
    alternatives(checker, slot).some(
      member =>
        hasMembers(checker, member) &&
        (classesOf(checker, member).length > 0 || checker.typeArguments(member).length > 0),
    ) || indexedElements(checker, slot).length > 0,
);

/** The classes that a value of this type is an instance of, nearest first. */
const classesOf = perType((checker, type): readonly Type[] => {
  const found: Type[] = [];
  someSupertype(checker, type, candidate => {
    const symbol = checker.kindOf(candidate) === 'object' ? checker.symbolOf(candidate) : undefined;
    if (symbol && checker.symbolIs(symbol, 'class') && !checker.isAnonymous(candidate))
      found.push(checker.genericOf(candidate) ?? candidate);
    return false;
  });
  return found;
});

/** `Readonly<Point>` or `Omit<Point, 'id'>` may well be an instance: a mapped type keeps the object and loses the name. */
function isMapped(checker: Checker, type: Type): boolean {
  return intersectionMembers(checker, type).some(
    part => checker.isAnonymous(part) && checker.operandsOf(part).length > 0,
  );
}

function isLookAlike(checker: Checker, given: Type, wanted: Type): boolean {
  const slots = alternatives(checker, wanted).filter(slot => !isNullish(checker, slot));
  checker.askAhead(slots, slot => hasMembers(checker, slot) && classesOf(checker, slot));
  if (!slots.some(slot => hasMembers(checker, slot) && classesOf(checker, slot).length > 0)) return false;
  const values = alternatives(checker, given).filter(value => hasMembers(checker, value) && !isMapped(checker, value));
  const fits = (value: Type, slot: Type): boolean => checker.isAssignable(checker.widened(value), slot);
  // Where a union takes part, only members that fit are paired. Else an assertion claims an instance whatever the shape.
  const isForced = [given, wanted].every(type => alternatives(checker, type).length === 1);
  return values.some(value => {
    if (slots.includes(value)) return false;
    const own = classesOf(checker, value);
    checker.askAhead(slots, slot => fits(value, slot));
    const taking = isForced ? slots : slots.filter(slot => fits(value, slot));
    return taking.length > 0 && taking.every(slot => classesOf(checker, slot).some(each => !own.includes(each)));
  });
}
