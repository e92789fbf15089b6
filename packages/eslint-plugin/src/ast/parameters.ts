import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from './functions';

/** The parameters that take arguments: all but TypeScript's `this`. */
export function runtimeParameters({ params }: FunctionNode): readonly TSESTree.Parameter[] {
  return params[0]?.type === 'Identifier' && params[0].name === 'this' ? params.slice(1) : params;
}
