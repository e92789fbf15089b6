import { getTypeServices } from '@typeward/parser-services';
import { alternatives, isNullish } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constantValue } from '../ast/constant-value';
import { isWritten } from '../ast/write-targets';
import { includesKind, intersectionMembers } from '../conditions/kinds';
import { isArrayOrTuple } from '../conditions/places';
import { createRule } from '../create-rule';
import { placeAccepts } from '../fix/changed-types';
import { keepingComments } from '../fix/comments';
import { allowsTypeSyntax } from '../fix/type-syntax';
import { type MethodCall, methodCallOf, textBeforeAccess } from '../strings/method-calls';

export default createRule<[], 'preferFind' | 'preferFindSuggestion'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Prefer `find` to taking the first element of what `filter` gives',
      requiresTypeChecking: true,
      presets: { stylisticTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      preferFind: '`filter` goes through the whole array, though only the first match is used. Use `find`.',
      preferFindSuggestion: 'Use `find`.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);

    /** The calls of an array's `filter` whose result a node is; none if it can be anything else. */
    function filtersIn(node: TSESTree.Node | undefined): MethodCall[] {
      if (node?.type === 'SequenceExpression') return filtersIn(node.expressions.at(-1));
      if (node?.type === 'ConditionalExpression') {
        const branches = [filtersIn(node.consequent), filtersIn(node.alternate)];
        return branches.every(found => found.length > 0) ? branches.flat() : [];
      }
      const found = node && methodCallOf(sourceCode, node);
      if (found?.name !== 'filter' || found.call.optional) return [];
      const { checker } = types;
      const parts = alternatives(checker, types.typeAt(found.callee.object))
        .filter(type => !isNullish(checker, type))
        .flatMap(type => intersectionMembers(checker, type));
      return parts.length > 0 && parts.every(type => isArrayOrTuple(checker, type)) ? [found] : [];
    }

    function check(node: TSESTree.Node, access: TSESTree.MemberExpression, isFirst: () => boolean): void {
      const filters = access.optional ? [] : filtersIn(access.object);
      if (filters.length === 0 || !isFirst()) return;
      const fix: TSESLint.ReportFixFunction = fixer => {
        // `find` admits that there may be no match, which `[0]` kept quiet about.
        const wasTrusted = !includesKind(types.checker, types.typeAt(node), ['undefined', 'any']);
        const asserts = wasTrusted && allowsTypeSyntax(context.filename) && !placeAccepts(context, node, 'undefined');
        const opening = node === access ? null : sourceCode.getTokenAfter(access, ({ value }) => value !== ')');
        const start = access.range[0] + textBeforeAccess(sourceCode, access).length;
        return [
          ...filters.map(({ callee }) => fixer.replaceText(callee.property, callee.computed ? '"find"' : 'find')),
          fixer.replaceTextRange(
            [start, access.range[1]],
            asserts && !/\s/.test(sourceCode.text.charAt(start - 1)) ? '!' : '',
          ),
          ...(opening ? [fixer.removeRange([opening.range[0], node.range[1]])] : []),
        ];
      };
      const suggest = [{ messageId: 'preferFindSuggestion', fix: keepingComments(sourceCode, fix) } as const];
      context.report({ node, messageId: 'preferFind', suggest });
    }

    const textOf = (node: TSESTree.Node): string | undefined => {
      const value = constantValue(sourceCode, node)?.value;
      return typeof value === 'number' || typeof value === 'string' || typeof value === 'bigint'
        ? String(value)
        : undefined;
    };

    return {
      MemberExpression(node) {
        if (node.computed && !isWritten(node)) check(node, node, () => textOf(node.property) === '0');
      },
      CallExpression(node) {
        const [index, ...others] = node.arguments;
        const found = index && others.length === 0 ? methodCallOf(sourceCode, node) : undefined;
        if (!index || found?.name !== 'at') return;
        // `at` cuts a fraction off, and takes what is not a number as 0.
        check(node, found.callee, () => textOf(index) !== undefined && !Math.trunc(Number(textOf(index))));
      },
    };
  },
});
