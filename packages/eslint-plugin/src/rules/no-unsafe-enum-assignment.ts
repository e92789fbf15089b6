import { getTypeServices } from '@typeward/parser-services';
import { unionMembers, type Checker, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { constrainedTypeAt } from '../any/values';
import { isFunction } from '../ast/functions';
import { staticKey } from '../ast/static-keys';
import { isTypeWrapper } from '../ast/wrappers';
import { argumentSlots } from '../contracts/argument-slots';
import { valueSlotFinders } from '../contracts/value-slots';
import { createRule } from '../create-rule';
import { holdsForeign } from '../enums/held-values';
import { enumsIn, isForeignTo } from '../enums/members';
import { finderListeners } from '../fault-finders';

type MessageId = `unsafeEnum${'Access' | 'Argument' | 'Assertion' | 'Assignment' | 'Mutation' | 'Return'}`;

const MESSAGE_OF = {
  argument: 'unsafeEnumArgument',
  assertion: 'unsafeEnumAssertion',
  assignment: 'unsafeEnumAssignment',
  return: 'unsafeEnumReturn',
} as const;
const BITWISE = /^[&|^]=?$/;
/** What a value can be built of, so that its type shows that of the part. */
const COMPOSITE = /^(?:(?:Array|Object|Conditional|Logical)Expression|Property|SpreadElement)$/;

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

    const reported = new Set<TSESTree.Node>();

    /** Says nothing of a part of a value that was reported as a whole. */
    function report(node: TSESTree.Node, messageId: MessageId, value = node): void {
      for (
        let whole = value.parent;
        whole && (COMPOSITE.test(whole.type) || isTypeWrapper(whole));
        whole = whole.parent
      )
        if (reported.has(whole)) return;
      reported.add(value);
      context.report({ node, messageId });
    }

    /** Flags of one enum may be combined, though the compiler calls the result a number. */
    function isForeign(value: TSESTree.Node, slot: Type, isAwaited = false): boolean {
      const { checker } = types;
      if (value.type === 'BinaryExpression' && BITWISE.test(value.operator))
        return isForeign(value.left, slot) || isForeign(value.right, slot);
      if (value.type === 'UnaryExpression' && value.operator === '~') return isForeign(value.argument, slot);
      if (!mayHoldForeign(value)) return false;
      const type = types.typeAt(value);
      return holdsForeign(checker, (isAwaited ? checker.awaitedType(type) : undefined) ?? type, slot);
    }

    function checkMutation(node: TSESTree.Node, target: TSESTree.Node, flags?: TSESTree.Node): void {
      const { checker } = types;
      const slot = constrainedTypeAt(types, target);
      if (enumsIn(checker, slot).length === 0) return;
      if (flags ? isForeign(flags, slot) : isForeignTo(checker, types.typeAt(node), slot))
        report(node, flags ? 'unsafeEnumAssignment' : 'unsafeEnumMutation');
    }

    /** A field takes no type from the member that it implements or overrides, so the compiler expects nothing of its value. */
    function checkField(node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
      const { value } = node;
      const name = staticKey(node);
      const owner = node.parent.parent;
      const hasHeritage = !!owner.superClass || owner.implements.length > 0;
      const declaration = value && !node.static && hasHeritage ? types.nodeOf(owner) : undefined;
      if (!value || !declaration || name === undefined || reported.has(value)) return;
      const { checker } = types;
      const own = types.typeAt(owner);
      const symbol = checker.symbolOf(own);
      const bases = checker.baseTypes(symbol ? checker.declaredType(symbol) : own);
      const breaksContract = [...checker.implementedTypes(declaration), ...bases].some(contract => {
        const member = checker.property(contract, name);
        return member && isForeign(value, checker.typeOfSymbol(member));
      });
      if (breaksContract) report(node, 'unsafeEnumAssignment', value);
    }

    function spreadsForeign(node: TSESTree.SpreadElement): boolean {
      const { checker } = types;
      const { argument, parent } = node;
      const fills = (value: TSESTree.Node, place: TSESTree.Node): boolean => {
        const slot = types.contextualType(place);
        return !!slot && holdsForeign(checker, types.typeAt(value), slot);
      };
      // A later property can replace the one that is spread, and a tuple has a slot for each element.
      if (parent.type === 'ObjectExpression') return fills(argument, parent) && fills(parent, parent);
      if (parent.type === 'ArrayExpression') return fills(node, node) && fills(parent, parent);
      if (!checker.tupleElements(types.typeAt(argument))) return fills(node, node);
      return argumentSlots(types, parent, () => true).some(
        slot => slot.node === node && holdsForeign(checker, slot.given, slot.wanted),
      );
    }

    function hasForeignKey({ computed, object, property }: TSESTree.MemberExpression): boolean {
      if (!computed) return false;
      const { checker } = types;
      const key = types.typeAt(property);
      const declared = declaredKeys(checker, types.typeAt(object), key);
      return declared.length > 0 && declared.every(each => isForeignTo(checker, key, each));
    }

    const foreignValues = valueSlotFinders(types, mayHoldForeign, ({ passage, site, value, slot, isAwaited }) =>
      passage !== 'satisfies' && passage !== 'yield' && isForeign(value, slot, isAwaited)
        ? [{ site, messageId: MESSAGE_OF[passage], value }]
        : [],
    );
    types.warmUp<TSESTree.Node>({ MemberExpression: hasForeignKey, SpreadElement: spreadsForeign });

    return {
      ...finderListeners(types, foreignValues, found => {
        for (const { site, messageId, value } of found) report(site, messageId, value);
      }),
      'AssignmentExpression:exit'(node) {
        if (['=', '??=', '||=', '&&='].includes(node.operator)) return;
        checkMutation(node, node.left, BITWISE.test(node.operator) ? node.right : undefined);
      },
      'AccessorProperty:exit': checkField,
      'PropertyDefinition:exit': checkField,
      UpdateExpression(node) {
        checkMutation(node, node.argument);
      },
      SpreadElement(node) {
        const isArgument = node.parent.type === 'CallExpression' || node.parent.type === 'NewExpression';
        if (spreadsForeign(node)) report(node, isArgument ? 'unsafeEnumArgument' : 'unsafeEnumAssignment');
      },
      TaggedTemplateExpression({ quasi }) {
        for (const value of quasi.expressions) {
          const slot = types.contextualType(value);
          if (slot && isForeign(value, slot)) report(value, 'unsafeEnumArgument');
        }
      },
      MemberExpression(node) {
        if (hasForeignKey(node)) report(node.property, 'unsafeEnumAccess');
      },
    };
  },
});

/** The members of a literal are judged where they stand. */
function mayHoldForeign(value: TSESTree.Node): boolean {
  return value.type !== 'ArrayExpression' && value.type !== 'ObjectExpression' && !isFunction(value);
}

/** The types that an object's keys were written with, in `{ [K in Level]: … }` or `{ [Level.Low]: … }`, as far as `key` can name them. */
function declaredKeys(checker: Checker, object: Type, key: Type): Type[] {
  if (checker.kindOf(object) !== 'object' || checker.isArray(object)) return [];
  const [mapped] = checker.isAnonymous(object) ? checker.operandsOf(object) : [];
  if (mapped) return [mapped];
  const named = unionMembers(checker, key).flatMap(each => checker.propertyForKey(object, each) ?? []);
  const isOpen = named.length === 0 && checker.isAnonymous(object) && checker.indexSignatures(object).length === 0;
  return (isOpen ? checker.properties(object) : named).flatMap(member => checker.computedKeyType(member) ?? []);
}
