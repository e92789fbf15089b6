import type { Rule } from 'eslint';
import { getTypeServices, type TypeServices } from '../services/type-services';
import type { WarmUp } from '../services/warm-ups';
import type { RuleContext, RuleListener } from './context';
import type { Node, NodeOf } from './nodes';

export interface RuleDefinition<Options extends readonly unknown[], MessageId extends string> {
  readonly meta: Omit<Rule.RuleMetaData, 'defaultOptions' | 'messages'> & {
    readonly messages: Readonly<Record<MessageId, string>>;
    /** ESLint merges these into `context.options`, whose type follows from them. */
    readonly defaultOptions?: Options;
  };
  /** The questions that the listeners are likely to ask, by type of node. See `TypeServices.warmUp`. */
  warmUp?(
    context: RuleContext<Options, MessageId>,
    types: TypeServices,
  ): { readonly [Type in Node['type']]?: (node: NodeOf<Type>) => unknown };
  create(context: RuleContext<Options, MessageId>, types: TypeServices): RuleListener;
}

/**
 * Makes an ESLint rule, with types for its nodes, options and message ids.
 *
 * @example
 * export default createRule({
 *   meta: { messages: { found: 'Await it first.' } },
 *   create: (context, types) => ({
 *     ThrowStatement({ argument: node }) {
 *       if (isPromise(types.checker, types.typeAt(node))) context.report({ node, messageId: 'found' });
 *     },
 *   }),
 * });
 */
export function createRule<Options extends readonly unknown[] | [] = [], MessageId extends string = string>(
  definition: RuleDefinition<Options, MessageId>,
): Rule.RuleModule {
  return {
    meta: definition.meta as Rule.RuleMetaData,
    create(given) {
      const context = given as unknown as RuleContext<Options, MessageId>;
      const types = getTypeServices(context);
      if (definition.warmUp) types.warmUp(definition.warmUp(context, types) as WarmUp);
      return definition.create(context, types) as Rule.RuleListener;
    },
  };
}
