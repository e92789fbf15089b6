import type { TSESLint } from '@typescript-eslint/utils';

export type ListedPreset =
  'recommended' | 'strict' | 'recommendedTypeChecked' | 'strictTypeChecked' | 'stylisticTypeChecked';

export interface RuleDocs<Options> {
  /** One sentence, without a full stop, for the table of rules. */
  readonly description: string;
  readonly requiresTypeChecking: boolean;
  /**
   * The presets that hold the rule: `true`, or the options that it has there. Each strict one starts from its recommended
   * one. The `…Only` presets and `stylistic` follow from these and from `requiresTypeChecking`.
   */
  readonly presets?: Readonly<Partial<Record<ListedPreset, true | Options>>>;
  /** The core rule that a preset switches off in favour of this one. */
  readonly replaces?: string;
}

export interface Rule<Options extends readonly unknown[] = readonly unknown[], MessageId extends string = string> {
  readonly meta: Omit<TSESLint.RuleMetaData<MessageId, unknown, Options>, 'docs'> & {
    readonly docs: RuleDocs<Options>;
  };
  create(context: Readonly<TSESLint.RuleContext<MessageId, Options>>): TSESLint.RuleListener;
}

/**
 * Checks a rule against its types. ESLint merges `meta.defaultOptions` into `context.options`. `meta` must be plain data:
 * the build copies it out, so that presets load no rule's code.
 */
export function createRule<Options extends readonly unknown[], MessageId extends string>(
  rule: Rule<Options, MessageId>,
): Rule<Options, MessageId> {
  return rule;
}
