import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Rewrite } from '../aliases/circularity';
import { aliasTerminator, canBeAlias, isDefaultExport } from '../aliases/from-interface';
import { childrenOf } from '../ast/descendants';
import { typeNeedsParenthesesAt } from '../ast/type-precedence';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { isBetweenParentheses, spaceBefore } from '../fix/tokens';
import { usedTypeName } from '../scopes/type-names';

type Signature = TSESTree.TSCallSignatureDeclaration | TSESTree.TSConstructSignatureDeclaration;

const rewrite: Rewrite = node => (onlySignature(node) ? [] : undefined);

export default createRule<[], 'functionTypeOverCallableType' | 'unexpectedThisOnFunctionOnlyInterface'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a function type in place of an object type that has only a signature',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      functionTypeOverCallableType: 'The braces hold nothing but this signature. Write a function type: `(…) => …`.',
      unexpectedThisOnFunctionOnlyInterface:
        'Here `this` is the function type `{{name}}` itself, not the object that it is called on. Use a type parameter for that.',
    },
    schema: [],
  },

  create(context) {
    const { sourceCode } = context;
    const messageId = 'functionTypeOverCallableType';
    return {
      TSInterfaceDeclaration(node) {
        const signature = onlySignature(node);
        if (!signature) return;
        const self = firstThisType(sourceCode, node);
        if (self) {
          context.report({
            node: self,
            messageId: 'unexpectedThisOnFunctionOnlyInterface',
            data: { name: node.id.name },
          });
          return;
        }
        const isSafe = !isDefaultExport(node) && canBeAlias(context, node, rewrite);
        const fix = keepingComments(sourceCode, fixer => toAlias(fixer, sourceCode, node, signature));
        context.report({ node: signature, messageId, fix: isSafe ? fix : null });
      },
      TSTypeLiteral(node) {
        const signature = onlySignature(node);
        if (!signature) return;
        const fix = keepingComments(sourceCode, fixer => toFunctionType(fixer, sourceCode, node, signature));
        context.report({ node: signature, messageId, fix });
      },
    };
  },
});

function onlySignature(node: TSESTree.Node): Signature | undefined {
  const isInterface = node.type === 'TSInterfaceDeclaration';
  if (isInterface && node.extends.some((base, index) => index > 0 || usedTypeName(base) !== 'Function'))
    return undefined;
  const [member, other] = isInterface ? node.body.body : node.type === 'TSTypeLiteral' ? node.members : [];
  const isSignature =
    member?.type === 'TSCallSignatureDeclaration' || member?.type === 'TSConstructSignatureDeclaration';
  return isSignature && member.returnType && !other ? member : undefined;
}

function firstThisType(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type === 'TSThisType') return node;
  if (node.type === 'TSTypeLiteral') return undefined;
  return childrenOf(sourceCode, node)
    .map(child => firstThisType(sourceCode, child))
    .find(Boolean);
}

function functionText({ text }: TSESLint.SourceCode, { range, returnType }: Signature): string {
  const [colon, end] = returnType?.range ?? range;
  return `${text.slice(range[0], colon)} =>${text.slice(colon + 1, end)}`;
}

/** The comments beside a signature, ready to stand before what takes its place. */
function commentsAround(sourceCode: TSESLint.SourceCode, signature: Signature, eachOnItsLine = false): string {
  return [...sourceCode.getCommentsBefore(signature), ...sourceCode.getCommentsAfter(signature)]
    .map(comment => {
      const isInline =
        !eachOnItsLine && comment.type === 'Block' && comment.loc.start.line === signature.loc.start.line;
      return sourceCode.getText(comment) + (isInline ? ' ' : '\n');
    })
    .join('');
}

function toAlias(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSInterfaceDeclaration,
  signature: Signature,
): TSESLint.RuleFix[] {
  const { id, parent } = node;
  const head = sourceCode.text.slice(id.range[0], (node.typeParameters ?? id).range[1]);
  const end = sourceCode.getText(signature).endsWith(';') ? ';' : aliasTerminator(sourceCode, node);
  const isExported = parent.type === 'ExportNamedDeclaration';
  return [
    fixer.insertTextBefore(isExported ? parent : node, commentsAround(sourceCode, signature, isExported)),
    fixer.replaceText(node, `type ${head} = ${functionText(sourceCode, signature)}${end}`),
  ];
}

function toFunctionType(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSTypeLiteral,
  signature: Signature,
): TSESLint.RuleFix {
  const { parent } = node;
  // After `extends`, a function type needs none.
  const isPattern = parent.type === 'TSConditionalType' && parent.extendsType === node;
  const needsParentheses =
    ['TSArrayType', 'TSIntersectionType', 'TSUnionType'].includes(parent.type) ||
    (!isPattern && typeNeedsParenthesesAt(node, 'function') && !isBetweenParentheses(sourceCode, node));
  const type = functionText(sourceCode, signature);
  const text = commentsAround(sourceCode, signature) + (needsParentheses ? `(${type})` : type);
  const space = parent.type === 'TSTypeParameterInstantiation' ? '' : spaceBefore(sourceCode, node.range[0], text);
  return fixer.replaceText(node, space + text);
}
