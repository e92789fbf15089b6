import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';

export default createRule<[], 'unsafeRefs'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a function in a loop that captures a changing variable',
      requiresTypeChecking: false,
      replaces: 'no-loop-func',
    },
    deprecated: {
      message: "ESLint's own rule of this name now reads TypeScript.",
      replacedBy: [{ plugin: { name: 'eslint' }, rule: { name: 'no-loop-func' } }],
    },
    messages: {
      unsafeRefs:
        'By the time this function runs, {{varNames}} may have changed. Copy the value into a `const` inside the loop.',
    },
    schema: [],
    defaultOptions: [],
  },

  create: context => coreListeners('no-loop-func', context),
});
