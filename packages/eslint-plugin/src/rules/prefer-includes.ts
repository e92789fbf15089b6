import { getTypeServices } from '@typeward/parser-services';
import { alternatives, type Checker, isNullish, type Signature, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { constantValue } from '../ast/constant-value';
import { isText } from '../conditions/kinds';
import { createRule } from '../create-rule';
import { rewriting } from '../fix/parentheses';
import { methodCallOf, renamedCall } from '../strings/method-calls';
import { singleQuoted } from '../strings/patterns';
import { fixedTestOf } from '../strings/regexp-tests';

/** For each comparison of an index, whether it holds when the value is found. */
const MEANS_FOUND: Readonly<Partial<Record<string, boolean>>> = {
  '!= -1': true,
  '!== -1': true,
  '> -1': true,
  '>= 0': true,
  '== -1': false,
  '=== -1': false,
  '<= -1': false,
  '< 0': false,
};

export default createRule<[], 'preferIncludes' | 'preferStringIncludes'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Prefer `includes` for asking whether a list or a string holds something',
      requiresTypeChecking: true,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      preferIncludes: 'This index only says whether the value is there. Ask that with `includes`.',
      preferStringIncludes: 'This pattern is a fixed text. Look for it with `includes`.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);
    return {
      BinaryExpression(node) {
        const search = methodCallOf(sourceCode, node.left);
        if (search?.name !== 'indexOf') return;
        const bound = constantValue(sourceCode, node.right)?.value;
        const meansFound = typeof bound === 'number' ? MEANS_FOUND[`${node.operator} ${String(bound)}`] : undefined;
        if (meansFound === undefined) return;
        const { checker } = types;
        const holders = alternatives(checker, types.typeAt(search.callee.object)).filter(
          type => !isNullish(checker, type),
        );
        if (holders.length === 0 || !holders.every(type => hasMatchingIncludes(checker, type))) return;
        const [sought] = search.call.arguments;
        // A chain that is cut short gives no index, and `includes` finds the `NaN` that `indexOf` misses.
        const differs =
          node.left.type === 'ChainExpression' || (sought && Number.isNaN(constantValue(sourceCode, sought)?.value));
        const text = (meansFound ? '' : '!') + renamedCall(sourceCode, search, 'includes');
        const fix = differs ? null : rewriting(sourceCode, node, text, meansFound ? 'primary' : 'unary');
        context.report({ node, messageId: 'preferIncludes', fix });
      },
      CallExpression(node: TSESTree.CallExpression) {
        const test = fixedTestOf(sourceCode, node);
        if (!test || test.atStart || test.atEnd || /[gy]/.test(test.flags)) return;
        const { checker } = types;
        const type = types.typeAt(test.subject);
        if (!isText(checker, type) || !checker.property(checker.apparentType(type), 'includes')) return;
        const fix = test.asMethod('includes', singleQuoted(test.text));
        context.report({ node, messageId: 'preferStringIncludes', fix });
      },
    };
  },
});

/** Whether a type has an `includes` method with the parameters of its `indexOf`. */
function hasMatchingIncludes(checker: Checker, type: Type): boolean {
  const outline = (signature: Signature): string =>
    [
      checker.requiredParameterCount(signature),
      ...checker
        .parameters(signature)
        .map(each => `${checker.nameOf(each)}: ${checker.printType(checker.typeOfSymbol(each))}`),
    ].join();
  const [searches = [], tests = []] = ['indexOf', 'includes'].map(name => {
    const method = checker.property(checker.apparentType(type), name);
    const isMethod = method && checker.symbolIs(method, 'method');
    return isMethod ? checker.callSignatures(checker.typeOfSymbol(method)).map(outline) : [];
  });
  return searches.length > 0 && searches.every(search => tests.includes(search));
}
