import { getTypeServices } from '@typeward/parser-services';
import type { TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../ast/static-keys';
import { createRule } from '../create-rule';

export default createRule<[], 'mixed'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an enum that has both numbers and strings',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    messages: {
      mixed:
        'Only the numbers of an enum get a reverse entry, so a mixed one is hard to loop over. Make all members numbers, or all strings.',
    },
    schema: [],
  },

  create(context) {
    const types = getTypeServices(context);

    /** `undefined` for a literal that no enum can hold. */
    function isText({ initializer }: TSESTree.TSEnumMember): boolean | undefined {
      if (!initializer) return false;
      if (initializer.type !== 'Literal') return types.checker.kindOf(types.typeAt(initializer)) === 'string';
      return typeof initializer.value === 'number' ? false : typeof initializer.value === 'string' || undefined;
    }

    /** An enum can be declared in parts, also in other files, and its very first member decides. */
    function startsWithText(node: TSESTree.TSEnumDeclaration, first: TSESTree.TSEnumMember): boolean | undefined {
      const { checker } = types;
      const symbol = types.symbolAt(node.id);
      const isSplit = symbol && checker.declarationKinds(symbol).length > 1;
      const earliest = isSplit
        ? checker.properties(checker.typeOfSymbol(symbol)).find(member => checker.symbolIs(member, 'enum-member'))
        : undefined;
      if (!earliest || checker.nameOf(earliest) === staticKey({ key: first.id, computed: false })) return isText(first);
      return checker.kindOf(checker.typeOfSymbol(earliest)) === 'string';
    }

    return {
      TSEnumDeclaration(node) {
        const { members } = node.body;
        const wanted = members[0] && startsWithText(node, members[0]);
        const odd = wanted === undefined ? undefined : members.find(member => isText(member) !== wanted);
        if (odd && isText(odd) !== undefined) context.report({ node: odd.initializer ?? odd, messageId: 'mixed' });
      },
    };
  },
});
