import { getStaticValue } from '@eslint-community/eslint-utils';
import { getTypeServices } from '@typeward/parser-services';
import { unionMembers, type Checker, type Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { enumsIn, primitiveOf } from '../enums/members';
import { keepingComments } from '../fix/comments';
import { replaceExpression } from '../fix/replace';
import { variableOf } from '../scopes/variables';

const COMPARISON = /^(?:[<>]=?|[!=]==?)$/;

export default createRule<[], 'mismatchedCase' | 'mismatchedCondition' | 'replaceValueWithEnum'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow comparing an enum with a value that is not of that enum',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      mismatchedCase:
        'This case and the `switch` have no enum in common, so it breaks when the values change. Use a member of the enum.',
      mismatchedCondition:
        'The two sides have no enum in common, so this breaks when the values change. Compare with a member of the enum.',
      replaceValueWithEnum: 'Compare with `{{member}}`.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);

    const mismatch = (left: TSESTree.Node, right: TSESTree.Node): boolean =>
      isMismatch(types.checker, types.typeAt(left), types.typeAt(right));

    /** How to write the member of one side's enum that has the other side's value, if the enum is in scope. */
    function memberFor(enumSide: TSESTree.Node, valueSide: TSESTree.Node): string | undefined {
      const { checker } = types;
      const value = (getStaticValue as (node: object) => { value: unknown } | null)(valueSide)?.value;
      const member = unionMembers(checker, types.typeAt(enumSide)).find(
        each => value !== undefined && checker.enumOf(each) && checker.literalValue(each) === value,
      );
      const whole = member && checker.enumOf(member);
      if (!whole) return undefined;
      for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(valueSide); scope; scope = scope.upper) {
        for (const {
          name,
          defs,
          identifiers: [id],
        } of scope.variables) {
          const symbol =
            id &&
            defs.some(mayBindEnum) &&
            variableOf(sourceCode, { ...valueSide, name } as TSESTree.Identifier)?.identifiers[0] === id
              ? types.symbolAt(id)
              : undefined;
          const target = symbol && checker.resolveAlias(symbol);
          if (!target || !checker.symbolIs(target, 'enum') || checker.enumOf(checker.declaredType(target)) !== whole)
            continue;
          const property = checker
            .properties(checker.typeOfSymbol(target))
            .find(each => checker.literalValue(checker.typeOfSymbol(each)) === value);
          const key = property && checker.nameOf(property);
          if (key === undefined) return undefined;
          return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key)
            ? `${name}.${key}`
            : `${name}['${JSON.stringify(key).slice(1, -1).replaceAll("'", "\\'")}']`;
        }
      }
      return undefined;
    }

    types.warmUp<TSESTree.Node>({
      BinaryExpression: node => COMPARISON.test(node.operator) && mismatch(node.left, node.right),
    });
    return {
      BinaryExpression(node) {
        const { operator, left, right } = node;
        if (!COMPARISON.test(operator) || !mismatch(left, right)) return;
        const forRight = memberFor(left, right);
        const member = forRight ?? memberFor(right, left);
        const suggest = (member === undefined ? [] : [member]).map(text => ({
          messageId: 'replaceValueWithEnum' as const,
          data: { member: text },
          fix: keepingComments(sourceCode, fixer =>
            replaceExpression(fixer, sourceCode, forRight ? right : left, text, 'primary'),
          ),
        }));
        context.report({ node, messageId: 'mismatchedCondition', suggest });
      },
      SwitchCase(node) {
        if (node.test && mismatch(node.parent.discriminant, node.test))
          context.report({ node, messageId: 'mismatchedCase' });
      },
    };
  },
});

function mayBindEnum({ node }: TSESLint.Scope.Definition): boolean {
  if (node.type !== 'ImportSpecifier' && node.type !== 'ImportDefaultSpecifier')
    return node.type === 'TSEnumDeclaration';
  return [node, node.parent].every(part => !('importKind' in part) || part.importKind !== 'type');
}

function isMismatch(checker: Checker, left: Type, right: Type): boolean {
  const [leftEnums, rightEnums] = [enumsIn(checker, left), enumsIn(checker, right)];
  if (leftEnums.length + rightEnums.length === 0 || leftEnums.some(each => rightEnums.includes(each))) return false;
  const [lefts, rights] = [unionMembers(checker, left), unionMembers(checker, right)];
  if (lefts.some(member => rights.includes(member))) return false;
  const standsIn = (members: readonly Type[], values: readonly Type[]): boolean =>
    members.some(
      member => checker.enumOf(member) && values.every(value => primitiveOf(checker, value) === checker.kindOf(member)),
    );
  return standsIn(lefts, rights) || standsIn(rights, lefts);
}
