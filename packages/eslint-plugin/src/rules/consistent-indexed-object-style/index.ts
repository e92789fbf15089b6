import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type Rewrite, wouldBeCircular } from '../../aliases/circularity';
import { canBeAlias, isDefaultExport } from '../../aliases/from-interface';
import { contains } from '../../ast/descendants';
import { createRule } from '../../create-rule';
import { keepingComments } from '../../fix/comments';
import { replaceType } from '../../fix/replace';
import { meansGlobalType, usedTypeName, writtenConstituents } from '../../scopes/type-names';
import { mayGetGenericKey } from './generic-keys';
import { recordShapeOf } from './records';

type Fault = 'preferIndexSignature' | 'preferRecord';

const INDEX_KEYWORD = /^TS(?:String|Number|Symbol)Keyword$/;

export default createRule<['index-signature' | 'record'], Fault | `${Fault}Suggestion`>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require one way to write a dictionary: `Record` or an index signature',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      preferIndexSignature: 'This project writes dictionaries with braces. Write `{ [key: K]: V }`.',
      preferIndexSignatureSuggestion: 'Write it with braces.',
      preferRecord: 'This type only maps keys to one type of value. Write `Record<K, V>`.',
      preferRecordSuggestion: 'Write it as a `Record`.',
    },
    schema: [
      {
        type: 'string',
        enum: ['record', 'index-signature'],
        description: 'How a dictionary is written: as a `record`, or with an `index-signature`.',
      },
    ],
    defaultOptions: ['record'],
  },

  create(context) {
    const { sourceCode } = context;
    const rewrite: Rewrite = node => {
      const shape = recordShapeOf(sourceCode, node);
      return shape && !shape.saysMore ? [shape.key, shape.value ?? shape.key] : undefined;
    };

    /** The edit is only suggested where a comment has to move, since no place is sure to suit it. */
    function report(
      node: TSESTree.Node,
      messageId: Fault,
      text: string,
      kept: readonly TSESTree.Node[],
      isSure = true,
    ): void {
      const fix = keepingComments(sourceCode, fixer => replaceType(fixer, sourceCode, node, text, 'primary'));
      const stays = ({ range }: TSESTree.Comment): boolean =>
        kept.some(part => contains(part, { range } as TSESTree.Node));
      if (isSure && sourceCode.getCommentsInside(node).every(stays)) context.report({ node, messageId, fix });
      else context.report({ node, messageId, suggest: [{ messageId: `${messageId}Suggestion`, fix }] });
    }

    function checkBraces(node: TSESTree.TSInterfaceDeclaration | TSESTree.TSMappedType | TSESTree.TSTypeLiteral): void {
      const shape = recordShapeOf(sourceCode, node);
      if (!shape) return;
      const { key, value, wrappers, saysMore } = shape;
      const isInterface = node.type === 'TSInterfaceDeclaration';
      const isSafe =
        !saysMore &&
        !mayGetGenericKey(sourceCode, node, key) &&
        ['Record', ...wrappers].every(name => meansGlobalType(sourceCode, node, name)) &&
        (isInterface
          ? !isDefaultExport(node) && canBeAlias(context, node, rewrite)
          : !wouldBeCircular(sourceCode, node, rewrite));
      if (!isSafe) {
        context.report({ node, messageId: 'preferRecord' });
        return;
      }
      const record = `Record<${sourceCode.getText(key)}, ${value ? sourceCode.getText(value) : 'any'}>`;
      const type = wrappers.reduce((inner, wrapper) => `${wrapper}<${inner}>`, record);
      const parameters = isInterface ? (node.typeParameters?.params ?? []) : [];
      const list =
        parameters.length > 0 ? `<${parameters.map(parameter => sourceCode.getText(parameter)).join(', ')}>` : '';
      report(node, 'preferRecord', isInterface ? `type ${node.id.name}${list} = ${type};` : type, [
        key,
        value ?? key,
        ...parameters,
      ]);
    }

    function checkRecord(node: TSESTree.TSTypeReference): void {
      const [key, value, surplus] = node.typeArguments?.params ?? [];
      if (usedTypeName(node) !== 'Record' || !key || !value || surplus || !meansGlobalType(sourceCode, node, 'Record'))
        return;
      const binding = fitsIndexSignature(sourceCode, key) ? 'key:' : 'key in';
      const text = `{ [${binding} ${sourceCode.getText(key)}]: ${sourceCode.getText(value)} }`;
      report(node, 'preferIndexSignature', text, [key, value], INDEX_KEYWORD.test(key.type));
    }

    return context.options[0] === 'record'
      ? { TSInterfaceDeclaration: checkBraces, TSMappedType: checkBraces, TSTypeLiteral: checkBraces }
      : { TSTypeReference: checkRecord };
  },
});

/** An index signature refuses literal and generic keys, which a mapped type takes. */
function fitsIndexSignature(sourceCode: TSESLint.SourceCode, key: TSESTree.Node): boolean {
  const isOpen = (part: TSESTree.Node): boolean =>
    part.type === 'TSTemplateLiteralType'
      ? part.types.every(isOpen)
      : INDEX_KEYWORD.test(part.type) || usedTypeName(part) === 'PropertyKey';
  return writtenConstituents(sourceCode, key).every(isOpen);
}
