import type { RuleContextLike } from '@typeward/parser-services';
import type { TSESLint } from '@typescript-eslint/utils';

/** The part of a rule's context that reasoning about promises needs. */
export interface AnalysisContext extends RuleContextLike {
  readonly sourceCode: TSESLint.SourceCode;
}
