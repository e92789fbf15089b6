import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type Outcome, resultsOf } from '../../flow/outcomes';

/** Why a rejection would reach nobody. */
export type Fault =
  | 'unhandled'
  | 'list'
  | 'useless-handler'
  | 'handler-throws'
  | 'handler-rejects'
  | 'success-rejects'
  | 'finally-rejects';

export type FaultFinder = (outcome: Outcome) => Fault | undefined;

/** The first fault among the values that an expression can have. */
export function firstFault(
  sourceCode: TSESLint.SourceCode,
  expression: TSESTree.Node,
  faultOf: FaultFinder,
): Fault | undefined {
  for (const outcome of resultsOf(sourceCode, expression)) {
    const fault = faultOf(outcome);
    if (fault) return fault;
  }
  return undefined;
}
