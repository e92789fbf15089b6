import own from '@typeward/eslint-plugin';
import type { Rule } from 'eslint';

export type Options = readonly unknown[];

export type Level = 'recommended' | 'strict' | 'stylistic';

export interface OwnDocs {
  readonly description: string;
  readonly requiresTypeChecking: boolean;
  readonly presets?: Readonly<Partial<Record<`${Level}TypeChecked`, true | Options>>>;
  readonly replaces?: string;
}

export interface OwnRule extends Rule.RuleModule {
  readonly meta: Rule.RuleMetaData & { readonly docs: OwnDocs };
}

const ONLY_IN_TYPEWARD = new Set(['no-late-await', 'no-type-errors', 'no-unobserved-promises']);

/** Typeward's rules that typescript-eslint has too. */
export const SHARED_RULES = (Object.entries(own.rules) as [string, OwnRule][]).filter(
  ([name]) => !ONLY_IN_TYPEWARD.has(name),
);

/** The options that a rule has at a level: `true` for its defaults, or `undefined` if it is left out. */
export function optionsAt(level: Level, { presets = {} }: OwnDocs): true | Options | undefined {
  return presets[`${level}TypeChecked`] ?? (level === 'strict' ? presets.recommendedTypeChecked : undefined);
}
