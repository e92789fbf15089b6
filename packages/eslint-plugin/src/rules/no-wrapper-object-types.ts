import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { valuesGivenTo } from '../scopes/given-values';
import { isGlobalType, nameNodeOf, TYPE_USES, type TypeUse, usedTypeName } from '../scopes/type-names';
import { followConstants, isGlobal } from '../scopes/variables';

const WRAPPERS = new Set(['BigInt', 'Boolean', 'Number', 'Object', 'String', 'Symbol']);

export default createRule<[], 'bannedClassType'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `String`, `Number`, `Object` and the other wrapper classes as types',
      requiresTypeChecking: false,
      presets: { recommendedTypeChecked: true },
    },
    fixable: 'code',
    messages: { bannedClassType: '`{{name}}` accepts both primitives and objects. Write `{{keyword}}`.' },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    return {
      [TYPE_USES](use: TypeUse) {
        const name = usedTypeName(use);
        if (name === undefined || !WRAPPERS.has(name) || !isGlobalType(sourceCode, use, name)) return;
        const [node, keyword] = [nameNodeOf(use), name.toLowerCase()];
        const isFixable =
          use.type === 'TSTypeReference' &&
          !getsMisfit(sourceCode, use, name) &&
          !(name === 'Object' && guardsAny(use));
        context.report({
          node,
          messageId: 'bannedClassType',
          data: { name, keyword },
          fix: isFixable ? fixer => fixer.replaceText(node, keyword) : null,
        });
      },
    };
  },
});

/** Whether the file gives the type a value that its keyword refuses: a primitive for `Object`, a wrapper for the others. */
function getsMisfit(sourceCode: TSESLint.SourceCode, use: TSESTree.TSTypeReference, name: string): boolean {
  let type: TSESTree.Node = use;
  while (['TSUnionType', 'TSArrayType'].includes(type.parent?.type ?? '')) type = type.parent ?? type;
  if (type.parent?.type !== 'TSTypeAnnotation') return false;
  const isMisfit = (value: TSESTree.Node): boolean =>
    name === 'Object' ? isPrimitive(value) : value.type === 'NewExpression' && isGlobal(sourceCode, value.callee, name);
  return valuesGivenTo(sourceCode, type.parent)
    .flatMap(value => (value.type === 'ArrayExpression' && type !== use ? value.elements : [value]))
    .some(value => value && isMisfit(followConstants(sourceCode, value)));
}

/** `value is Object` leaves an `any` as it is, while `value is object` narrows it to a type without members. */
function guardsAny({ parent }: TSESTree.TSTypeReference): boolean {
  const predicate = parent.parent;
  if (predicate?.type !== 'TSTypePredicate' || predicate.parameterName.type !== 'Identifier') return false;
  const { name } = predicate.parameterName;
  const signature = predicate.parent.parent;
  const parameters: readonly TSESTree.Node[] = signature && 'params' in signature ? signature.params : [];
  return parameters.some(
    parameter =>
      parameter.type === 'Identifier' &&
      parameter.name === name &&
      parameter.typeAnnotation?.typeAnnotation.type === 'TSAnyKeyword',
  );
}

function isPrimitive(node: TSESTree.Node): boolean {
  if (node.type === 'Literal') return typeof node.value !== 'object';
  return ['BinaryExpression', 'TemplateLiteral', 'UnaryExpression'].includes(node.type);
}
