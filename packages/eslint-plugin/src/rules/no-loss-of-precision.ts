import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';

export default createRule<[], 'noLossOfPrecision'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a number literal with more digits than a number holds',
      requiresTypeChecking: false,
      replaces: 'no-loss-of-precision',
    },
    deprecated: {
      message: "ESLint's own rule of this name now reads TypeScript.",
      replacedBy: [{ plugin: { name: 'eslint' }, rule: { name: 'no-loss-of-precision' } }],
    },
    messages: {
      noLossOfPrecision: 'A number cannot hold all these digits, so it gets rounded. Write fewer, or use a bigint.',
    },
    schema: [],
    defaultOptions: [],
  },

  create: context => coreListeners('no-loss-of-precision', context),
});
