import { getTypeServices } from '@typeward/parser-services';
import { alternatives, listElements, perType, type Type, type TypeOrValueSpecifier } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../ast/static-keys';
import { createRule } from '../create-rule';
import { primitiveOf } from '../enums/members';
import { allowList, specifierListSchema } from '../options/allow-list';
import { isGlobal } from '../scopes/variables';

interface Options {
  checkUnknown: boolean;
  ignoredTypeNames: TypeOrValueSpecifier[];
}

/** Ends the walk over a list type that grows at every level. */
const MOST_TYPES = 200;

export default createRule<[Options], 'baseArrayJoin' | 'baseToString'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow turning an object into text when that gives `[object Object]`',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      baseArrayJoin:
        'The elements of `{{name}}` can print as `[object Object]`. Map them to strings before you join them.',
      baseToString: '`{{name}}` can print as `[object Object]`. Print a property of it, or use `JSON.stringify`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checkUnknown: {
            type: 'boolean',
            description: 'Report `unknown` too, and a type parameter that nothing bounds.',
          },
          ignoredTypeNames: specifierListSchema('Names or specifiers of types that print well, with their subtypes.'),
        },
      },
    ],
    defaultOptions: [{ checkUnknown: false, ignoredTypeNames: ['Error', 'RegExp', 'URL', 'URLSearchParams'] }],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);
    const [{ checkUnknown, ignoredTypeNames }] = context.options;
    const ignored = allowList(context, 'ignoredTypeNames', ignoredTypeNames);

    function printsBadly(type: Type, seen: Map<Type, boolean>): boolean {
      if (!seen.has(type) && seen.size < MOST_TYPES) {
        seen.set(type, false);
        seen.set(type, judge(type, seen) && !ignored.matchesType(type, { subtypes: true }));
      }
      return seen.get(type) ?? false;
    }

    function judge(type: Type, seen: Map<Type, boolean>): boolean {
      const { checker } = types;
      const isBad = (part: Type): boolean => printsBadly(part, seen);
      switch (checker.kindOf(type)) {
        case 'unknown':
          return checkUnknown;
        case 'type-parameter':
        case 'deferred': {
          const bound = checker.constraintOf(type);
          return bound ? isBad(bound) : checkUnknown;
        }
        case 'union':
          return checker.membersOf(type).some(isBad);
        case 'intersection':
          return checker.membersOf(type).every(isBad);
        case 'non-primitive':
          return true;
        case 'object':
          if (checker.isArray(type) || checker.tupleElements(type))
            return listElements(checker, type)?.some(isBad) ?? false;
          return hasOnlyBaseConversion(checker, type);
        default:
          return false;
      }
    }

    function report(node: TSESTree.Node, messageId: 'baseArrayJoin' | 'baseToString'): void {
      context.report({ node, messageId, data: { name: sourceCode.getText(node) } });
    }

    function check(node: TSESTree.Node): void {
      if (node.type !== 'Literal' && printsBadly(types.typeAt(node), new Map())) report(node, 'baseToString');
    }

    function checkJoin(node: TSESTree.Node): void {
      const { checker } = types;
      const joinsBadly = (list: Type): boolean =>
        !!listElements(checker, list)?.some(element => printsBadly(element, new Map())) &&
        !ignored.matchesType(list, { subtypes: true });
      if (alternatives(checker, types.typeAt(node)).some(joinsBadly)) report(node, 'baseArrayJoin');
    }

    function checkSum({ operator, left, right }: TSESTree.AssignmentExpression | TSESTree.BinaryExpression): void {
      if (operator !== '+' && operator !== '+=') return;
      const isText = (node: TSESTree.Node): boolean =>
        alternatives(types.checker, types.typeAt(node)).every(
          member => primitiveOf(types.checker, member) === 'string',
        );
      if (isText(left)) check(right);
      else if (isText(right)) check(left);
    }

    types.warmUp<TSESTree.Node>({
      BinaryExpression: node => node.operator === '+' && [types.typeAt(node.left), types.typeAt(node.right)],
      TemplateLiteral: node => node.expressions.map(part => types.typeAt(part)),
    });
    return {
      AssignmentExpression: checkSum,
      BinaryExpression: checkSum,
      CallExpression({ callee, arguments: [first] }) {
        if (first && first.type !== 'SpreadElement' && isGlobal(sourceCode, callee, 'String')) check(first);
        if (callee.type !== 'MemberExpression') return;
        const method = staticKey(callee);
        if (method === 'join') checkJoin(callee.object);
        else if (method === 'toString' || method === 'toLocaleString') check(callee.object);
      },
      TemplateLiteral({ parent, expressions }) {
        if (parent.type !== 'TaggedTemplateExpression') expressions.forEach(check);
      },
    };
  },
});

/** Whether each way to make text of an object is the one that it inherits from `Object`. */
const hasOnlyBaseConversion = perType((checker, type): boolean => {
  const base = checker.symbolOf(type);
  if (base && checker.nameOf(base) === 'Object' && checker.isBuiltIn(base)) return true;
  if (checker.callSignatures(type).length + checker.constructSignatures(type).length > 0) return false;
  return !checker
    .properties(type)
    .some(property => /^(?:toString|toLocaleString|valueOf|__@toPrimitive@\d+)$/.test(checker.nameOf(property)));
});
