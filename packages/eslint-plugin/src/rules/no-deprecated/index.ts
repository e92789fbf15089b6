import { getTypeServices } from '@typeward/parser-services';
import type { TypeOrValueSpecifier } from '@typeward/type-utils';
import { createRule } from '../../create-rule';
import { finderListeners } from '../../fault-finders';
import { allowList, specifierListSchema } from '../../options/allow-list';
import { type DeprecatedUse, useFinders } from './uses';

interface Options {
  allow: TypeOrValueSpecifier[];
}

export default createRule<[Options], 'deprecated' | 'deprecatedWithReason'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow using what is marked `@deprecated`',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    messages: {
      deprecated: '`{{name}}` is marked as deprecated, and may go away. Use what replaces it.',
      deprecatedWithReason: '`{{name}}` is marked as deprecated: {{reason}}',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: specifierListSchema('Values, members and types that may be used although they are deprecated.'),
        },
      },
    ],
    defaultOptions: [{ allow: [] }],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);
    const allowed = allowList(context, 'allow', options.allow);

    function isAllowed({ node, symbol }: DeprecatedUse, name: string): boolean {
      if (allowed.isEmpty) return false;
      const isMember = node.parent?.type === 'MemberExpression' && node.parent.property === node;
      return (
        options.allow.includes(name) ||
        (symbol !== undefined && allowed.matchesSymbol(symbol)) ||
        (isMember && allowed.matchesValue(node.parent)) ||
        allowed.matchesType(types.typeAt(node))
      );
    }

    function report(use: DeprecatedUse | undefined): void {
      if (!use) return;
      const { node, reason, name = sourceCode.getText(node) } = use;
      if (!isAllowed(use, name))
        context.report({ node, messageId: reason ? 'deprecatedWithReason' : 'deprecated', data: { name, reason } });
    }

    return finderListeners(types, useFinders(types, sourceCode), report);
  },
});
