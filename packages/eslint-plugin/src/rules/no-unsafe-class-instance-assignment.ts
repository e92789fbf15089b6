import { getTypeServices } from '@typeward/parser-services';
import {
  alternatives,
  hasMembers,
  isNullish,
  perType,
  someHeldPair,
  someSupertype,
  unionMembers,
  type Checker,
  type Type,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { valueSlotListeners } from '../contracts/value-slots';
import { createRule } from '../create-rule';

export default createRule<[], 'nonInstance' | 'objectLiteral'>({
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

    function check(node: TSESTree.Node, slot: Type): void {
      const { checker } = types;
      if (node.type === 'ConditionalExpression') {
        check(node.consequent, slot);
        check(node.alternate, slot);
      } else if (node.type === 'LogicalExpression') {
        if (node.operator !== '&&') check(node.left, slot);
        check(node.right, slot);
      } else if (node.type === 'SequenceExpression') {
        for (const last of node.expressions.slice(-1)) check(last, slot);
      } else if (node.type !== 'ArrayExpression') {
        if (!someHeldPair(checker, [types.typeAt(node), slot], (given, wanted) => isLookAlike(checker, given, wanted)))
          return;
        const messageId = node.type === 'ObjectExpression' ? 'objectLiteral' : 'nonInstance';
        context.report({ node, messageId, data: { wanted: checker.printType(checker.withoutNullish(slot)) } });
      }
    }

    return valueSlotListeners(types, ({ value, slot }) => {
      check(value, slot);
    });
  },
});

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

/** The classes of a value, also through `Readonly`, which keeps the object and loses the name. */
function classesBehind(checker: Checker, type: Type): readonly Type[] {
  const alias = checker.aliasOf(type);
  const [inner = type] = alias && checker.nameOf(alias) === 'Readonly' ? checker.aliasTypeArguments(type) : [];
  return classesOf(checker, inner);
}

function isLookAlike(checker: Checker, given: Type, wanted: Type): boolean {
  const slots = unionMembers(checker, wanted).filter(slot => !isNullish(checker, slot));
  if (!slots.some(slot => hasMembers(checker, slot) && classesOf(checker, slot).length > 0)) return false;
  const values = alternatives(checker, given).filter(value => hasMembers(checker, value));
  const fits = (value: Type, slot: Type): boolean => checker.isAssignable(checker.widened(value), slot);
  // An assertion may pick one member of a union. If none fits, it claims that each of them is an instance.
  const isForced = !values.some(value => slots.some(slot => fits(value, slot)));
  return values.some(value => {
    const own = classesBehind(checker, value);
    const taking = isForced ? slots : slots.filter(slot => fits(value, slot));
    return taking.length > 0 && taking.every(slot => classesOf(checker, slot).some(each => !own.includes(each)));
  });
}
