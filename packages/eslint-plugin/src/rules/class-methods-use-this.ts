import type { TSESTree } from '@typescript-eslint/utils';
import { functionHeadLocation, isFunction } from '../ast/functions';
import { staticKey } from '../ast/static-keys';
import { thisOwner } from '../ast/this-owner';
import { createRule } from '../create-rule';

interface Options {
  enforceForClassFields: boolean;
  exceptMethods: string[];
  ignoreClassesThatImplementAnInterface: boolean | 'public-fields';
  ignoreOverrideMethods: boolean;
}

type Member = TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

export default createRule<[Options], 'missingThis'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a method of an instance to use `this`',
      requiresTypeChecking: false,
      replaces: 'class-methods-use-this',
    },
    messages: { missingThis: '`{{name}}` never uses its instance. Make it static, or a function outside the class.' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          enforceForClassFields: { type: 'boolean', description: 'Also check a field whose value is a function.' },
          exceptMethods: {
            type: 'array',
            items: { type: 'string' },
            description: 'The names of methods that need not use `this`.',
          },
          ignoreClassesThatImplementAnInterface: {
            description: 'Skip a class with `implements`, or only its public members.',
            oneOf: [{ type: 'boolean' }, { type: 'string', enum: ['public-fields'] }],
          },
          ignoreOverrideMethods: { type: 'boolean', description: 'Skip a member marked `override`.' },
        },
      },
    ],
    defaultOptions: [
      {
        enforceForClassFields: true,
        exceptMethods: [],
        ignoreClassesThatImplementAnInterface: false,
        ignoreOverrideMethods: false,
      },
    ],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const users = new Set<TSESTree.Node>();
    return {
      'ThisExpression, Super': (node: TSESTree.Node) => users.add(thisOwner(node)),
      'ClassBody:exit'({ body }) {
        for (const member of body) {
          if (
            member.type !== 'MethodDefinition' &&
            member.type !== 'PropertyDefinition' &&
            member.type !== 'AccessorProperty'
          )
            continue;
          const { value } = member;
          if (!value || !isFunction(value) || users.has(value) || users.has(member) || isExempt(member, options))
            continue;
          const name = staticKey(member) ?? `[${sourceCode.getText(member.key)}]`;
          context.report({
            node: value,
            loc: functionHeadLocation(sourceCode, value),
            messageId: 'missingThis',
            data: { name },
          });
        }
      },
    };
  },
});

function isExempt(member: Member, options: Options): boolean {
  if (
    member.static ||
    (member.type === 'MethodDefinition' ? member.kind === 'constructor' : !options.enforceForClassFields)
  )
    return true;
  if (options.ignoreOverrideMethods && member.override) return true;
  if (!member.computed && options.exceptMethods.some(name => name === staticKey(member))) return true;
  const skipped = options.ignoreClassesThatImplementAnInterface;
  const owner = member.parent.parent;
  if (!skipped || !('implements' in owner) || owner.implements.length === 0) return false;
  return skipped === true || (member.accessibility ?? 'public') === 'public';
}
