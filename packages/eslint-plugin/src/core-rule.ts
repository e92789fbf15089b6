import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { builtinRules } from 'eslint/use-at-your-own-risk';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** The listeners of a core rule. Which ones it has depends on the version of ESLint. */
export type CoreListeners = Readonly<Record<string, ((node: TSESTree.Node, ...more: unknown[]) => void) | undefined>>;

/**
 * Starts ESLint's own rule of this name on the file. It reports by its message ids, so with the wording of the rule that
 * `context` belongs to.
 *
 * @param overrides What it gets in place of the context's own: other options, or a `report` that drops or moves reports.
 */
export function coreListeners<MessageId extends string, Options extends readonly unknown[]>(
  name: string,
  context: Readonly<TSESLint.RuleContext<MessageId, Options>>,
  overrides: { options?: readonly unknown[]; report?: (descriptor: TSESLint.ReportDescriptor<MessageId>) => void } = {},
): CoreListeners {
  // eslint-disable-next-line typeward/no-deprecated -- ESLint has no other way to its core rules.
  const rule = builtinRules.get(name) as { create(context: Context): CoreListeners } | undefined;
  if (!rule) throw new Error(`${context.id} builds on the core rule ${name}, which this version of ESLint lacks.`);
  return rule.create(Object.create(context, Object.getOwnPropertyDescriptors(overrides)) as Context);
}
