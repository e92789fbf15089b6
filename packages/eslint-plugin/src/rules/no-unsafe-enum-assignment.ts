import { getTypeServices } from '@typeward/parser-services';
import { hasMembers, listElements, perType, someHeldPair, type Checker, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { constrainedTypeAt } from '../any/values';
import { staticKey } from '../ast/static-keys';
import { argumentSlots } from '../contracts/argument-slots';
import { valueSlotListeners } from '../contracts/value-slots';
import { createRule } from '../create-rule';
import { enumsIn, isForeignTo } from '../enums/members';

type MessageId = `unsafeEnum${'Access' | 'Argument' | 'Assertion' | 'Assignment' | 'Mutation' | 'Return'}`;

const MESSAGE_OF = {
  argument: 'unsafeEnumArgument',
  assertion: 'unsafeEnumAssertion',
  assignment: 'unsafeEnumAssignment',
  return: 'unsafeEnumReturn',
} as const;
const BITWISE = /^[&|^]=?$/;

export default createRule<[], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow putting a plain number or string where an enum is expected',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    messages: {
      unsafeEnumAccess: 'This object is keyed by an enum, and the key is not a member of it. Use a member.',
      unsafeEnumArgument: 'This argument may be no member of the enum that the parameter takes. Pass a member.',
      unsafeEnumAssertion: 'The assertion does not make this value a member of the enum. Check it, or use a member.',
      unsafeEnumAssignment: 'This value may be no member of the enum that it is stored as. Use a member.',
      unsafeEnumMutation: 'Arithmetic can lead outside the enum. Assign a member.',
      unsafeEnumReturn: 'This value may be no member of the enum that the function returns. Return a member.',
    },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);

    /** Flags of one enum may be combined, though the compiler calls the result a number. */
    function isForeign(value: TSESTree.Node, slot: Type): boolean {
      const { checker } = types;
      if (value.type === 'BinaryExpression' && BITWISE.test(value.operator))
        return isForeign(value.left, slot) || isForeign(value.right, slot);
      if (value.type === 'UnaryExpression' && value.operator === '~') return isForeign(value.argument, slot);
      // The members of a literal are judged where they stand.
      if (value.type === 'ArrayExpression' || value.type === 'ObjectExpression') return false;
      return someHeldPair(
        checker,
        [types.typeAt(value), slot],
        (given, wanted) => isForeignTo(checker, given, wanted) || hasForeignProperty(checker, given, wanted),
      );
    }

    function checkMutation(node: TSESTree.Node, target: TSESTree.Node, flags?: TSESTree.Node): void {
      const { checker } = types;
      const slot = constrainedTypeAt(types, target);
      if (enumsIn(checker, slot).length === 0) return;
      if (flags ? isForeign(flags, slot) : isForeignTo(checker, types.typeAt(node), slot))
        context.report({ node, messageId: 'unsafeEnumMutation' });
    }

    return {
      ...valueSlotListeners(types, ({ passage, site, value, slot }) => {
        if (passage !== 'satisfies' && passage !== 'yield' && isForeign(value, slot))
          context.report({ node: site, messageId: MESSAGE_OF[passage] });
      }),
      'AssignmentExpression:exit'(node) {
        if (['=', '??=', '||=', '&&='].includes(node.operator)) return;
        checkMutation(node, node.left, BITWISE.test(node.operator) ? node.right : undefined);
      },
      'PropertyDefinition:exit'(node) {
        const { value } = node;
        const owner = value && !node.typeAnnotation && !node.static ? types.nodeOf(node.parent.parent) : undefined;
        const name = staticKey(node);
        if (!value || !owner || name === undefined) return;
        const { checker } = types;
        // A field takes no type from the member that it implements, so the compiler expects nothing of its value.
        const breaksContract = checker.implementedTypes(owner).some(contract => {
          const member = checker.property(contract, name);
          return member && isForeign(value, checker.typeOfSymbol(member));
        });
        if (breaksContract) context.report({ node, messageId: 'unsafeEnumAssignment' });
      },
      UpdateExpression(node) {
        checkMutation(node, node.argument);
      },
      'CallExpression:exit'(node) {
        if (!node.arguments.some(({ type }) => type === 'SpreadElement')) return;
        const faulty = argumentSlots(types, node, () => true).filter(
          slot => slot.node.type === 'SpreadElement' && isForeignTo(types.checker, slot.given, slot.wanted),
        );
        for (const spread of new Set(faulty.map(slot => slot.node)))
          context.report({ node: spread, messageId: 'unsafeEnumArgument' });
      },
      MemberExpression({ computed, object, property }) {
        if (!computed) return;
        const { checker } = types;
        const key = types.typeAt(property);
        const member =
          checker.literalValue(key) === undefined ? undefined : checker.propertyForKey(types.typeAt(object), key);
        const declared = member && checker.computedKeyType(member);
        if (declared && isForeignTo(checker, key, declared))
          context.report({ node: property, messageId: 'unsafeEnumAccess' });
      },
    };
  },
});

const enumProperties = perType((checker, type) =>
  checker.properties(type).filter(property => enumsIn(checker, checker.typeOfSymbol(property)).length > 0),
);

function hasForeignProperty(checker: Checker, given: Type, wanted: Type): boolean {
  if (!hasMembers(checker, given) || !hasMembers(checker, wanted) || listElements(checker, wanted)) return false;
  return enumProperties(checker, wanted).some(property => {
    const own = checker.property(given, checker.nameOf(property));
    return own !== undefined && isForeignTo(checker, checker.typeOfSymbol(own), checker.typeOfSymbol(property));
  });
}
