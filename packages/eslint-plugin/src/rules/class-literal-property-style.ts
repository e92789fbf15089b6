import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { descendantsOf } from '../ast/descendants';
import { enclosingFunction } from '../ast/functions';
import { type Keyed, staticKey } from '../ast/static-keys';
import { outermostWrapper } from '../ast/wrappers';
import { isWritten } from '../ast/write-targets';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';

type MessageId =
  'preferFieldStyle' | 'preferFieldStyleSuggestion' | 'preferGetterStyle' | 'preferGetterStyleSuggestion';
type Member = TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

export default createRule<['fields' | 'getters'], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require one way for a class to expose a literal: a readonly field or a getter',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    hasSuggestions: true,
    messages: {
      preferFieldStyle: 'This getter computes nothing. Make it a `readonly` field.',
      preferFieldStyleSuggestion: 'Turn the getter into a field.',
      preferGetterStyle: 'Only the compiler keeps this field from being changed. Make it a getter.',
      preferGetterStyleSuggestion: 'Turn the field into a getter.',
    },
    schema: [
      {
        type: 'string',
        enum: ['fields', 'getters'],
        description: 'What holds a literal: readonly `fields`, or `getters`.',
      },
    ],
    defaultOptions: ['fields'],
  },

  create(context) {
    const { sourceCode } = context;

    function report(
      member: Member,
      messageId: 'preferFieldStyle' | 'preferGetterStyle',
      keyword: string,
      rest: string,
    ): void {
      const key = sourceCode.getText(member.key);
      const words = [member.accessibility, member.static && 'static', keyword, member.computed ? `[${key}]` : key];
      const fix = keepingComments(sourceCode, fixer =>
        fixer.replaceText(member, words.filter(Boolean).join(' ') + rest),
      );
      // A decorator is written for one kind of member. A JavaScript parser leaves the list out.
      const isDecorated = Boolean((member.decorators as TSESTree.Decorator[] | undefined)?.length);
      context.report({
        node: member.key,
        messageId,
        suggest: isDecorated ? [] : [{ messageId: `${messageId}Suggestion`, fix }],
      });
    }

    function checkGetter(node: TSESTree.MethodDefinition): void {
      const { body, returnType } = node.value;
      const [statement] = body?.body ?? [];
      const value = statement?.type === 'ReturnStatement' ? statement.argument : null;
      if (node.kind !== 'get' || node.override || !body || !value || !isLiteral(value)) return;
      const isSetter = (other: TSESTree.Node): boolean =>
        other.type === 'MethodDefinition' &&
        other.kind === 'set' &&
        nameOf(sourceCode, other) === nameOf(sourceCode, node);
      if (node.parent.body.some(isSetter)) return;
      const afterParameters = sourceCode.getTokenBefore(returnType ?? body)?.range[1];
      const annotation = sourceCode.text.slice(afterParameters, body.range[0]);
      report(node, 'preferFieldStyle', 'readonly', `${annotation}= ${sourceCode.getText(value)};`);
    }

    function checkField(node: TSESTree.PropertyDefinition): void {
      const { value, typeAnnotation } = node;
      if (!node.readonly || node.declare || node.override || !value || !isLiteral(value)) return;
      if (isSetByConstructor(sourceCode, node)) return;
      // A getter infers these by itself.
      const isInferred = /^TS(?:String|Number|Boolean|BigInt)Keyword$/.test(typeAnnotation?.typeAnnotation.type ?? '');
      const annotation = typeAnnotation && !isInferred ? sourceCode.getText(typeAnnotation) : '';
      report(node, 'preferGetterStyle', 'get', `()${annotation} { return ${sourceCode.getText(value)}; }`);
    }

    return context.options[0] === 'fields' ? { MethodDefinition: checkGetter } : { PropertyDefinition: checkField };
  },
});

function isLiteral(node: TSESTree.Expression): boolean {
  const inner = node.type === 'TaggedTemplateExpression' ? node.quasi : node;
  return inner.type === 'Literal' || (inner.type === 'TemplateLiteral' && inner.expressions.length === 0);
}

function nameOf(sourceCode: TSESLint.SourceCode, node: Keyed): string {
  const key = 'key' in node ? node.key : node.property;
  return staticKey(node, sourceCode)?.replace(/^#/, '') ?? `[${sourceCode.getText(key)}]`;
}

function isSetByConstructor(sourceCode: TSESLint.SourceCode, field: TSESTree.PropertyDefinition): boolean {
  const name = nameOf(sourceCode, field);
  const setsField = (node: TSESTree.Node): boolean =>
    node.type === 'MemberExpression' &&
    node.object.type === 'ThisExpression' &&
    isWritten(outermostWrapper(node)) &&
    nameOf(sourceCode, node) === name;
  return field.parent.body.some(
    member =>
      member.type === 'MethodDefinition' &&
      member.kind === 'constructor' &&
      descendantsOf(sourceCode, member).some(node => setsField(node) && enclosingFunction(node) === member.value),
  );
}
