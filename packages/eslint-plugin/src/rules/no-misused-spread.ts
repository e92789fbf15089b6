import { getTypeServices } from '@typeward/parser-services';
import {
  alternatives,
  extendsBuiltIn,
  hasMembers,
  hasWellKnownMember,
  isPromise,
  type Checker,
  type Type,
  type TypeOrValueSpecifier,
} from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { primitiveOf } from '../enums/members';
import { addAwait, canAwaitAt } from '../fix/await';
import { keepingComments } from '../fix/comments';
import { operandText, replaceExpression } from '../fix/replace';
import { allowList, specifierListSchema } from '../options/allow-list';

type Fault =
  `no${'Array' | 'ClassDeclaration' | 'ClassInstance' | 'Function' | 'Iterable' | 'Map' | 'Promise'}SpreadInObject`;
type MessageId = Fault | 'addAwait' | 'noStringSpread' | 'replaceMapSpreadInObject';

/** The first that holds for one of a value's alternatives is reported. */
const FAULTS: readonly [Fault, (checker: Checker, type: Type) => boolean][] = [
  ['noPromiseSpreadInObject', isPromise],
  [
    'noFunctionSpreadInObject',
    (checker, type) => checker.callSignatures(type).length > 0 && checker.properties(type).length === 0,
  ],
  ['noMapSpreadInObject', (checker, type) => isMap(checker, type) || extendsBuiltIn(checker, type, 'WeakMap')],
  [
    'noArraySpreadInObject',
    (checker, type) =>
      [type, ...checker.membersOf(type)].some(part => checker.isArray(part) || checker.tupleElements(part)),
  ],
  [
    'noIterableSpreadInObject',
    (checker, type) => primitiveOf(checker, type) !== 'string' && hasWellKnownMember(checker, type, 'iterator'),
  ],
  [
    'noClassInstanceSpreadInObject',
    (checker, type) => [type, ...checker.membersOf(type)].some(part => roleOf(checker, part) === 'instance'),
  ],
  [
    'noClassDeclarationSpreadInObject',
    (checker, type) => [type, ...checker.membersOf(type)].some(part => roleOf(checker, part) === 'class'),
  ],
];

export default createRule<[{ allow: TypeOrValueSpecifier[] }], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a spread that does not copy what it seems to',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      addAwait: 'Spread what the promise gives, with `await`.',
      noArraySpreadInObject:
        'Spreading an array here gives properties named `0`, `1` and so on. Spread it into an array.',
      noClassDeclarationSpreadInObject: 'Spreading a class copies only its static fields. Name the ones that you need.',
      noClassInstanceSpreadInObject:
        'The copy loses the methods and accessors of this instance. Name the properties that you need.',
      noFunctionSpreadInObject: 'A function has nothing to copy. Call it, and spread the result.',
      noIterableSpreadInObject: 'An object spread does not iterate, so the items are lost. Spread this into an array.',
      noMapSpreadInObject: 'The entries of a map are no properties, so they are lost. Use `Object.fromEntries`.',
      noPromiseSpreadInObject: 'A promise has nothing to copy. Await it first.',
      noStringSpread:
        'Spreading a string splits it into code points, which tears emoji and accents apart. Use `Intl.Segmenter`.',
      replaceMapSpreadInObject: 'Turn the entries into properties with `Object.fromEntries`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: { allow: specifierListSchema('Types that may be spread anywhere.') },
      },
    ],
    defaultOptions: [{ allow: [] }],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);
    const allowed = allowList(context, 'allow', context.options[0].allow);
    const membersAt = (node: TSESTree.Node): Type[] =>
      allowed.unmatchedTypes(types.typeAt(node)).flatMap(type => alternatives(types.checker, type));

    /** The name of a class stands for the class itself too, and not just for its instances. */
    function isAllowedClass(type: Type): boolean {
      const { checker } = types;
      const symbol = !allowed.isEmpty && roleOf(checker, type) === 'class' && checker.symbolOf(type);
      return !!symbol && allowed.matchesType(checker.declaredType(symbol));
    }

    function suggestionsFor(
      fault: Fault,
      { argument, parent }: TSESTree.JSXSpreadAttribute | TSESTree.SpreadElement,
    ): TSESLint.ReportSuggestionArray<MessageId> {
      if (fault === 'noPromiseSpreadInObject' && canAwaitAt(argument, types))
        return [{ messageId: 'addAwait', fix: fixer => addAwait(fixer, sourceCode, argument) }];
      if (fault !== 'noMapSpreadInObject' || !membersAt(argument).every(type => isMap(types.checker, type))) return [];
      const replaced = parent.type === 'ObjectExpression' && parent.properties.length === 1 ? parent : argument;
      const text = `Object.fromEntries(${operandText(sourceCode, argument, 'primary')})`;
      const fix = keepingComments(sourceCode, fixer => replaceExpression(fixer, sourceCode, replaced, text, 'primary'));
      return [{ messageId: 'replaceMapSpreadInObject', fix }];
    }

    function checkObjectSpread(node: TSESTree.JSXSpreadAttribute | TSESTree.SpreadElement): void {
      const { checker } = types;
      const members = membersAt(node.argument).filter(type => hasMembers(checker, type) && !isAllowedClass(type));
      const [messageId] = FAULTS.find(([, holds]) => members.some(type => holds(checker, type))) ?? [];
      if (messageId) context.report({ node, messageId, suggest: suggestionsFor(messageId, node) });
    }

    types.warmUp<TSESTree.Node>({ SpreadElement: node => types.typeAt(node.argument) });
    return {
      JSXSpreadAttribute: checkObjectSpread,
      SpreadElement(node) {
        if (node.parent.type === 'ObjectExpression') checkObjectSpread(node);
        else if (
          node.parent.type !== 'NewExpression' &&
          membersAt(node.argument).some(type => primitiveOf(types.checker, type) === 'string')
        )
          context.report({ node, messageId: 'noStringSpread' });
      },
    };
  },
});

function isMap(checker: Checker, type: Type): boolean {
  return extendsBuiltIn(checker, type, 'Map') || extendsBuiltIn(checker, type, 'ReadonlyMap');
}

/** A built-in such as `Date` is an interface beside a variable of the same name that can be constructed. */
function roleOf(checker: Checker, type: Type): 'class' | 'instance' | undefined {
  const symbol = checker.symbolOf(type);
  if (!symbol) return undefined;
  if (checker.symbolIs(symbol, 'class')) return checker.isAnonymous(type) ? 'class' : 'instance';
  const isConstructed =
    checker.symbolIs(symbol, 'variable') && checker.constructSignatures(checker.typeOfSymbol(symbol)).length > 0;
  return isConstructed ? 'instance' : undefined;
}
