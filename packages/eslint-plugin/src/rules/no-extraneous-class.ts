import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';

type Options = Record<'allowConstructorOnly' | 'allowEmpty' | 'allowStaticOnly' | 'allowWithDecorator', boolean>;

const ALLOWED_BY = {
  empty: 'allowEmpty',
  onlyConstructor: 'allowConstructorOnly',
  onlyStatic: 'allowStaticOnly',
} as const;

export default createRule<[Options], keyof typeof ALLOWED_BY>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow classes whose instances would have no members',
      requiresTypeChecking: false,
      presets: { strictTypeChecked: true },
    },
    messages: {
      empty: 'This class has no members, so as a type it accepts nearly any value. Give it some, or remove it.',
      onlyConstructor: 'This class has nothing but a constructor. Make it a function.',
      onlyStatic: 'This class only holds static members. Declare them by themselves in the module.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowConstructorOnly: { type: 'boolean', description: 'Allow a class that has nothing but a constructor.' },
          allowEmpty: { type: 'boolean', description: 'Allow a class with an empty body.' },
          allowStaticOnly: { type: 'boolean', description: 'Allow a class with static members alone.' },
          allowWithDecorator: { type: 'boolean', description: 'Allow any class that has a decorator.' },
        },
      },
    ],
    defaultOptions: [
      { allowConstructorOnly: false, allowEmpty: false, allowStaticOnly: false, allowWithDecorator: false },
    ],
  },

  create(context) {
    const [options] = context.options;
    return {
      ClassBody({ body, parent }) {
        if (parent.superClass || body.some(givesInstanceMember)) return;
        if (options.allowWithDecorator && (parent.decorators as unknown[] | undefined)?.length) return;
        const messageId = body.length === 0 ? 'empty' : body.every(isConstructor) ? 'onlyConstructor' : 'onlyStatic';
        const node = (parent.type === 'ClassDeclaration' ? parent.id : undefined) ?? parent;
        if (!options[ALLOWED_BY[messageId]]) context.report({ node, messageId });
      },
    };
  },
});

function isConstructor(member: TSESTree.ClassElement): member is TSESTree.MethodDefinition {
  return member.type === 'MethodDefinition' && member.kind === 'constructor';
}

function givesInstanceMember(member: TSESTree.ClassElement): boolean {
  if (member.type === 'StaticBlock') return false;
  if (member.type === 'TSIndexSignature') return true;
  const isInstanceMember = !member.static;
  return isConstructor(member)
    ? member.value.params.some(({ type }) => type === 'TSParameterProperty')
    : isInstanceMember;
}
