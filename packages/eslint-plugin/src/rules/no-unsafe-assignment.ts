import { getTypeServices } from '@typeward/parser-services';
import { isAny, isAnyArray, unionMembers, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { describeType, leaksInto, startsAtUntypedThis } from '../any/values';
import { staticKey } from '../ast/static-keys';
import { createRule } from '../create-rule';

type MessageId =
  | 'anyAssignment'
  | 'anyAssignmentThis'
  | 'unsafeArrayPattern'
  | 'unsafeArrayPatternFromTuple'
  | 'unsafeArraySpread'
  | 'unsafeAssignment'
  | 'unsafeObjectPattern';

const STORING_OPERATORS = new Set(['=', '??=', '||=', '&&=']);

export default createRule<[], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow storing `any` in a variable or property',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      anyAssignment: 'A value {{given}} is stored unchecked. Give it a type, or store it as `unknown`.',
      anyAssignmentThis:
        'This stores a value from a `this` that has no type. Declare a `this` parameter, or turn on `noImplicitThis`.',
      unsafeArrayPattern: 'This takes unchecked elements out of an array {{given}}. Give its elements a type.',
      unsafeArrayPatternFromTuple: 'This takes an element {{given}} out of a tuple. Give the element a type.',
      unsafeArraySpread: 'Spreading a value {{given}} fills the array with unchecked elements. Give it a type.',
      unsafeAssignment: 'A value {{given}} is taken for `{{wanted}}` unchecked. Replace the `any` in its type.',
      unsafeObjectPattern: 'This takes a property {{given}} out of an object. Give the property a type.',
    },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);

    function report(node: TSESTree.Node, messageId: MessageId, value: TSESTree.Node, type: Type, slot?: Type): void {
      const data = { given: describeType(types, value, type), wanted: slot && types.checker.printType(slot) };
      context.report({ node, messageId, data });
    }

    /** Returns whether it reported. `slotOf` is called only for a value that can hold `any`. */
    function checkValue(node: TSESTree.Node, value: TSESTree.Node, slotOf: () => Type | undefined): boolean {
      const { checker } = types;
      const type = types.typeAt(value);
      if (isAny(checker, type)) {
        const slot = slotOf();
        // The type that a context expects is not reduced, so it can be a union with `unknown` in it.
        if (slot && unionMembers(checker, slot).some(member => checker.kindOf(member) === 'unknown')) return false;
        report(node, startsAtUntypedThis(types, value) ? 'anyAssignmentThis' : 'anyAssignment', value, type);
        return true;
      }
      const slot = unionMembers(checker, type).some(member => checker.typeArguments(member).length > 0) && slotOf();
      if (!slot || !leaksInto(types, value, slot)) return false;
      report(node, 'unsafeAssignment', value, type, slot);
      return true;
    }

    function checkPattern(pattern: TSESTree.Node, type: Type, value: TSESTree.Node): void {
      const { checker } = types;
      const checkPart = (part: TSESTree.Node, partType: Type, messageId: MessageId): void => {
        if (isAny(checker, partType)) report(part, messageId, value, partType);
        else checkPattern(part, partType, value);
      };
      if (pattern.type === 'ArrayPattern') {
        if (isAnyArray(checker, type)) report(pattern, 'unsafeArrayPattern', value, type);
        checker.tupleElements(type)?.forEach((element, index) => {
          const part = pattern.elements[index];
          if (part && part.type !== 'RestElement') checkPart(part, element.type, 'unsafeArrayPatternFromTuple');
        });
      } else if (pattern.type === 'ObjectPattern') {
        for (const part of pattern.properties) {
          if (part.type === 'RestElement') continue;
          const key = staticKey(part);
          const property = key === undefined ? undefined : checker.property(type, key);
          if (property) checkPart(part.value, checker.typeOfSymbol(property), 'unsafeObjectPattern');
        }
      }
    }

    function checkStore(node: TSESTree.Node, target: TSESTree.Node, value: TSESTree.Node): void {
      const isPattern = target.type === 'ArrayPattern' || target.type === 'ObjectPattern';
      const isUntypedPattern = isPattern && !target.typeAnnotation;
      if (checkValue(node, value, () => (isUntypedPattern ? undefined : types.typeAt(target)))) return;
      if (isPattern) checkPattern(target, types.typeAt(value), value);
    }

    function checkField(node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): void {
      const { value, typeAnnotation } = node;
      if (value) checkValue(node, value, () => typeAnnotation && types.typeAt(typeAnnotation.typeAnnotation));
    }

    const ask = (value: TSESTree.Node | null): unknown => value && types.checker.typeArguments(types.typeAt(value));
    types.warmUp<TSESTree.Node>({
      AssignmentExpression: node => ask(node.right),
      Property: node => node.parent.type === 'ObjectExpression' && ask(node.value),
      VariableDeclarator: node => [ask(node.init), node.init && types.typeAt(node.id)],
    });
    return {
      AccessorProperty: checkField,
      PropertyDefinition: checkField,
      AssignmentExpression(node) {
        if (STORING_OPERATORS.has(node.operator)) checkStore(node, node.left, node.right);
      },
      AssignmentPattern(node) {
        checkStore(node, node.left, node.right);
      },
      VariableDeclarator(node) {
        if (node.init) checkStore(node, node.id, node.init);
      },
      Property(node) {
        if (node.parent.type !== 'ObjectExpression' || node.method || node.kind === 'set') return;
        checkValue(node, node.value, () => types.contextualType(node.value));
      },
      JSXAttribute({ value }) {
        if (value?.type !== 'JSXExpressionContainer' || value.expression.type === 'JSXEmptyExpression') return;
        checkValue(value.expression, value.expression, () => types.contextualType(value.expression));
      },
      SpreadElement(node) {
        if (node.parent.type !== 'ArrayExpression') return;
        const type = types.typeAt(node.argument);
        if (isAny(types.checker, type) || isAnyArray(types.checker, type))
          report(node, 'unsafeArraySpread', node.argument, type);
      },
    };
  },
});
