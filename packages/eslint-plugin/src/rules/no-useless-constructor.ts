import type { TSESTree } from '@typescript-eslint/utils';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';
import { removeItem } from '../fix/removal';

export default createRule<[], 'noUselessConstructor' | 'removeConstructor'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a constructor that does what the default one does',
      requiresTypeChecking: false,
      presets: { strictTypeChecked: true },
      replaces: 'no-useless-constructor',
    },
    hasSuggestions: true,
    messages: {
      noUselessConstructor: 'The class does the same without this constructor. Delete it.',
      removeConstructor: 'Delete the constructor.',
    },
    schema: [],
    defaultOptions: [],
  },

  create: context => ({
    MethodDefinition(node) {
      if (node.kind !== 'constructor' || !node.value.body || declaresSomething(node)) return;
      coreListeners('no-useless-constructor', context, {
        report({ messageId }) {
          const suggest = [{ messageId: 'removeConstructor', fix: removeItem(context.sourceCode, node) }] as const;
          context.report({
            node,
            loc: { start: node.loc.start, end: node.key.loc.end },
            messageId,
            suggest: givesSignature(node) ? [] : suggest,
          });
        },
      }).MethodDefinition?.(node);
    },
  }),
});

/** It limits who may call it, opens up that of its base, or has parameters that make fields or are decorated. */
function declaresSomething({ accessibility, parent, value }: TSESTree.MethodDefinition): boolean {
  if (accessibility && (accessibility !== 'public' || parent.parent.superClass)) return true;
  return value.params.some(
    parameter =>
      parameter.type === 'TSParameterProperty' || ('decorators' in parameter && parameter.decorators.length > 0),
  );
}

/** Without it, its overloads would lack a body, or calls with arguments would not compile. */
function givesSignature(node: TSESTree.MethodDefinition): boolean {
  const { body, parent } = node.parent;
  if (
    !parent.superClass &&
    node.value.params.some(parameter => 'typeAnnotation' in parameter && parameter.typeAnnotation)
  )
    return true;
  return body.some(other => other !== node && other.type === 'MethodDefinition' && other.kind === 'constructor');
}
