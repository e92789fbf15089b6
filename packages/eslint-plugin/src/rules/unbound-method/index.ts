import { getTypeServices } from '@typeward/parser-services';
import type { TypeOrValueSpecifier } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { outermostWrapper } from '../../ast/wrappers';
import { createRule } from '../../create-rule';
import { allowList, specifierListSchema } from '../../options/allow-list';
import { type LooseMethod, looseMethodAt, looseMethodIn } from './methods';
import { keepsReceiver } from './uses';

interface Options {
  allow: TypeOrValueSpecifier[];
  allowAsArgumentOf: TypeOrValueSpecifier[];
  ignoreStatic: boolean;
}

export default createRule<[Partial<Options>?], 'unbound' | 'unboundWithoutThisAnnotation'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow taking a method away from its object',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      unbound:
        'Taken from its object, this method loses the `this` that it declares. Bind it, or call it in an arrow function.',
      unboundWithoutThisAnnotation:
        'Taken from its object, this method loses its `this`. Bind it, or call it in an arrow function. If it needs no `this`, declare it with `this: void`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: specifierListSchema('Methods that work without their object.'),
          allowAsArgumentOf: specifierListSchema('Functions that never call what they are given.'),
          ignoreStatic: { type: 'boolean', description: 'Leave static methods alone.' },
        },
      },
    ],
    defaultOptions: [{ allow: [], allowAsArgumentOf: [], ignoreStatic: false }],
  },

  create(context) {
    const { sourceCode } = context;
    // A plugin that wraps this rule passes its own options, without the defaults.
    const [options = {}] = context.options;
    const types = getTypeServices(context);
    const allowed = allowList(context, 'allow', options.allow);
    const inspectors = allowList(context, 'allowAsArgumentOf', options.allowAsArgumentOf);
    const accessed = (node: TSESTree.MemberExpression): LooseMethod | undefined =>
      keepsReceiver(node) ? undefined : looseMethodAt(types, sourceCode, node);
    types.warmUp<TSESTree.Node>({
      MemberExpression: accessed,
      Property: node => node.parent.type === 'ObjectPattern' && looseMethodIn(types, sourceCode, node.parent, node),
    });

    function report(node: TSESTree.Node, { symbol, declaresThis }: LooseMethod): void {
      const { checker } = types;
      if (options.ignoreStatic && checker.symbolIs(symbol, 'method') && checker.hasModifier(symbol, 'static')) return;
      if (allowed.matchesSymbol(symbol)) return;
      context.report({ node, messageId: declaresThis ? 'unbound' : 'unboundWithoutThisAnnotation' });
    }

    function isInspected(node: TSESTree.Node): boolean {
      const { parent } = outermostWrapper(node);
      return parent?.type === 'CallExpression' && inspectors.matchesValue(parent.callee);
    }

    return {
      MemberExpression(node) {
        const method = accessed(node);
        if (method && !allowed.matchesValue(node) && !isInspected(node)) report(node, method);
      },
      ObjectPattern(pattern) {
        for (const property of pattern.properties.filter(member => member.type === 'Property')) {
          const method = looseMethodIn(types, sourceCode, pattern, property);
          if (method && !allowed.matchesValue(property)) report(property.key, method);
        }
      },
    };
  },
});
