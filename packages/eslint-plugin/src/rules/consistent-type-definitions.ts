import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Rewrite } from '../aliases/circularity';
import { aliasTerminator, baseText, canBeAlias, isDefaultExport } from '../aliases/from-interface';
import { typesUsedAsDictionaries } from '../aliases/implicit-index-signatures';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { typeEdits } from '../fix/shared-types';

const rewrite: Rewrite = node => (node.type === 'TSInterfaceDeclaration' ? node.extends : undefined);

export default createRule<['interface' | 'type'], 'interfaceOverType' | 'typeOverInterface'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require one way to declare an object type: `interface` or `type`',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      interfaceOverType: 'This project declares object types as interfaces. Write `interface {{name}} {…}`.',
      typeOverInterface: 'This project declares object types as aliases. Write `type {{name}} = {…}`.',
    },
    schema: [
      {
        type: 'string',
        enum: ['interface', 'type'],
        description: 'The keyword for object types: `interface` or `type`.',
      },
    ],
    defaultOptions: ['interface'],
  },

  create(context) {
    const { sourceCode } = context;
    const offer = typeEdits(context);
    let dictionaries: ReadonlySet<TSESTree.Node> | undefined;

    function checkAlias(node: TSESTree.TSTypeAliasDeclaration): void {
      const { id, typeAnnotation: body } = node;
      if (body.type !== 'TSTypeLiteral') return;
      dictionaries ??= typesUsedAsDictionaries(sourceCode);
      const isSafe = !dictionaries.has(body) || body.members.some(({ type }) => type === 'TSIndexSignature');
      const message = { messageId: 'interfaceOverType', data: { name: id.name } } as const;
      const fix = keepingComments(sourceCode, fixer => toInterface(fixer, sourceCode, node));
      context.report({ node: id, ...message, ...(isSafe && offer(node, { ...message, fix })) });
    }

    function checkInterface(node: TSESTree.TSInterfaceDeclaration): void {
      const fix = canBeAlias(context, node, rewrite)
        ? keepingComments(sourceCode, fixer => toAlias(fixer, sourceCode, node))
        : null;
      context.report({ node: node.id, messageId: 'typeOverInterface', data: { name: node.id.name }, fix });
    }

    return context.options[0] === 'type'
      ? { TSInterfaceDeclaration: checkInterface }
      : { TSTypeAliasDeclaration: checkAlias };
  },
});

function toInterface(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSTypeAliasDeclaration,
): TSESLint.RuleFix[] {
  const { id, typeAnnotation: body } = node;
  const head = node.typeParameters ?? id;
  const headEnd = (sourceCode.getCommentsAfter(head).findLast(({ type }) => type === 'Block') ?? head).range[1];
  return [
    fixer.replaceText(sourceCode.getTokenBefore(id) ?? id, 'interface'),
    fixer.replaceTextRange([headEnd, body.range[0]], ' '),
    fixer.removeRange([body.range[1], node.range[1]]),
  ];
}

function toAlias(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSInterfaceDeclaration,
): TSESLint.RuleFix[] {
  const { id, body, parent } = node;
  const bases = node.extends.map(base => ` & ${baseText(sourceCode, base)}`).join('');
  const exported = isDefaultExport(node) ? `\nexport default ${id.name}` : '';
  const end = bases + exported + aliasTerminator(sourceCode, node);
  return [
    ...(exported ? [fixer.removeRange([parent.range[0], node.range[0]])] : []),
    fixer.replaceText(sourceCode.getTokenBefore(id) ?? id, 'type'),
    fixer.replaceTextRange([(node.typeParameters ?? id).range[1], body.range[0]], ' = '),
    ...(end ? [fixer.insertTextAfter(body, end)] : []),
  ];
}
