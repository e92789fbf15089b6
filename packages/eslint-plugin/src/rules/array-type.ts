import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type TypePrecedence, typePrecedenceOf } from '../ast/type-precedence';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { replaceType } from '../fix/replace';
import { meansGlobalType, usedTypeName } from '../scopes/type-names';
import { variableOf } from '../scopes/variables';

type Style = 'array-simple' | 'array' | 'generic';

type MessageId =
  | 'errorStringArray'
  | 'errorStringArrayReadonly'
  | 'errorStringArraySimple'
  | 'errorStringArraySimpleReadonly'
  | 'errorStringGeneric'
  | 'errorStringGenericSimple';

const STYLES = ['array', 'generic', 'array-simple'];
const EVERYWHERE = 'This project writes such arrays in another form. Write `{{wanted}}`.';
const WHEN_SIMPLE = 'This project uses brackets when the element type is simple. Write `{{wanted}}`.';

export default createRule<[{ default: Style; readonly?: Style }], MessageId>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require one way to write array types: `T[]` or `Array<T>`',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      errorStringArray: EVERYWHERE,
      errorStringArrayReadonly: EVERYWHERE,
      errorStringArraySimple: WHEN_SIMPLE,
      errorStringArraySimpleReadonly: WHEN_SIMPLE,
      errorStringGeneric: EVERYWHERE,
      errorStringGenericSimple: 'Brackets are easy to miss after a long element type. Write `{{wanted}}`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          default: {
            type: 'string',
            enum: STYLES,
            description:
              '`array` for `T[]`, `generic` for `Array<T>`, or `array-simple` for brackets after simple types only.',
          },
          readonly: {
            type: 'string',
            enum: STYLES,
            description: 'The same for readonly arrays. They follow `default` without it.',
          },
        },
      },
    ],
    defaultOptions: [{ default: 'array' }],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const styleOf = (isReadonly: boolean): Style => (isReadonly ? options.readonly : undefined) ?? options.default;
    const shown = (type: TSESTree.Node): string => (isSimple(type) ? sourceCode.getText(type) : 'T');
    const replace = (node: TSESTree.Node, text: string, precedence: TypePrecedence): TSESLint.ReportFixFunction =>
      keepingComments(sourceCode, fixer => replaceType(fixer, sourceCode, node, text, precedence));

    return {
      TSArrayType(array) {
        const { parent, elementType } = array;
        const isReadonly = parent.type === 'TSTypeOperator' && parent.operator === 'readonly';
        const style = styleOf(isReadonly);
        if (style === 'array' || (style === 'array-simple' && isSimple(elementType))) return;
        const [node, name] = isReadonly ? [parent, 'ReadonlyArray'] : [array, 'Array'];
        const generic = `${name}<${sourceCode.getText(elementType)}>`;
        context.report({
          node,
          messageId: style === 'generic' ? 'errorStringGeneric' : 'errorStringGenericSimple',
          data: { wanted: `${name}<${shown(elementType)}>` },
          fix: meansGlobalType(sourceCode, node, name) ? replace(node, generic, 'primary') : null,
        });
      },

      TSTypeReference(node) {
        const { typeName, typeArguments } = node;
        const [argument, surplus] = typeArguments?.params ?? [];
        if (typeName.type !== 'Identifier' || !argument || surplus) return;
        const wrapped = typeName.name === 'Readonly' && argument.type === 'TSArrayType' ? argument : undefined;
        const isReadonly = wrapped !== undefined || typeName.name === 'ReadonlyArray';
        if (!isReadonly && typeName.name !== 'Array') return;
        const style = styleOf(isReadonly);
        if (style === 'generic' || (style === 'array-simple' && !isSimple(argument))) return;
        if (variableOf(sourceCode, typeName)?.defs.length) return;
        const prefix = isReadonly ? 'readonly ' : '';
        const array = wrapped ? sourceCode.getText(wrapped) : `${elementText(sourceCode, argument)}[]`;
        context.report({
          node,
          messageId: `errorStringArray${style === 'array' ? '' : 'Simple'}${wrapped ? 'Readonly' : ''}`,
          data: { wanted: `${prefix}${shown(wrapped?.elementType ?? argument)}[]` },
          fix: replace(node, prefix + array, isReadonly ? 'operator' : 'primary'),
        });
      },
    };
  },
});

/** A keyword, a name without type arguments, or an array. */
function isSimple(type: TSESTree.Node): boolean {
  if (type.type !== 'TSTypeReference') return /^TS(?:\w+Keyword|ArrayType|ThisType)$/.test(type.type);
  const [argument, surplus] = type.typeArguments?.params ?? [];
  return !argument || (usedTypeName(type) === 'Array' && !surplus && isSimple(argument));
}

function elementText(sourceCode: TSESLint.SourceCode, element: TSESTree.Node): string {
  const text = sourceCode.getText(element);
  // The next pass may turn `ReadonlyArray<T>` into `readonly T[]`.
  return typePrecedenceOf(element) !== 'primary' || usedTypeName(element) === 'ReadonlyArray' ? `(${text})` : text;
}
