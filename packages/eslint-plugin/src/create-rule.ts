import type { TSESLint } from '@typescript-eslint/utils';

export interface RuleDocs<Options> {
  /** One sentence, without a full stop, for the table of rules. */
  readonly description: string;
  readonly requiresTypeChecking: boolean;
  /** The presets that hold the rule: `true`, or the options that it has there. `strict` starts from `recommended`. */
  readonly presets?: { readonly recommended?: true | Options; readonly strict?: true | Options };
  /** The core rule that a preset switches off in favour of this one. */
  readonly replaces?: string;
}

export interface Rule<Options extends readonly unknown[] = readonly unknown[], MessageId extends string = string> {
  readonly meta: Omit<TSESLint.RuleMetaData<MessageId, unknown, Options>, 'docs'> & {
    readonly docs: RuleDocs<Options>;
  };
  create(context: Readonly<TSESLint.RuleContext<MessageId, Options>>): TSESLint.RuleListener;
}

/** Checks a rule against its types. ESLint merges `meta.defaultOptions` into `context.options`. */
export function createRule<Options extends readonly unknown[], MessageId extends string>(
  rule: Rule<Options, MessageId>,
): Rule<Options, MessageId> {
  return rule;
}
