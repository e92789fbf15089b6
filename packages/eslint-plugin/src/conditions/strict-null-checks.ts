import { getTypeServices } from '@typeward/parser-services';
import type { TSESLint } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../analysis-context';

export interface NullChecksOption {
  allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: boolean;
}

/** The parts of `meta` for a rule that is misled without `strictNullChecks`. */
export const NULL_CHECKS = {
  messages: {
    noStrictNullCheck:
      'Without `strictNullChecks`, types hide `null` and `undefined`, which misleads this rule. Turn it on in tsconfig.json, or turn the rule off.',
  },
  properties: {
    allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: {
      type: 'boolean',
      description: 'Do not report that `strictNullChecks` is off.',
    },
  },
  defaults: { allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: false },
} as const;

interface ReportingContext extends AnalysisContext {
  report(descriptor: TSESLint.ReportDescriptor<'noStrictNullCheck'>): void;
}

/** Reports on line 0, since the fault lies outside the file. */
export function requireStrictNullChecks(context: ReportingContext, options: NullChecksOption): void {
  if (options.allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing) return;
  if (getTypeServices(context).checker.hasFlag('strictNullChecks')) return;
  const start = { line: 0, column: 0 };
  context.report({ loc: { start, end: start }, messageId: 'noStrictNullCheck' });
}
