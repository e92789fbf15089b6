import { isDeepStrictEqual } from 'node:util';
import { BASE_RULES, CONVERTERS } from './converters';
import { Arguments } from './converters/arguments';
import type { Options } from './converters/converter';
import { DIFFERENCES } from './converters/differences';
import { type Reason, UNCONVERTED } from './converters/unconverted';
import { MERGERS } from './mergers';
import type { Severity, TslintRule } from './tslint/load-config';

export type RuleEntry = readonly [Severity | 'off', ...Options];

/** What became of one TSLint rule. */
export interface Outcome {
  readonly rule: string;
  readonly status: 'converted' | Reason | 'unknown';
  readonly targets: readonly string[];
  /** How the result differs, and which options were left out. */
  readonly notes: readonly string[];
}

export interface Conversion {
  readonly rules: ReadonlyMap<string, RuleEntry>;
  readonly outcomes: readonly Outcome[];
}

export function convertRules(sources: readonly TslintRule[]): Conversion {
  const rules = new Map<string, RuleEntry>();
  const outcomes = sources.map(({ name, severity, args: values }): Outcome => {
    const converter = CONVERTERS.get(name);
    if (!converter) return { rule: name, status: UNCONVERTED.get(name) ?? 'unknown', targets: [], notes: [] };
    const args = new Arguments(values);
    const targets = Object.entries(converter).flatMap(([target, convert]) => {
      const options = convert(args);
      if (options) rules.set(target, merge(target, rules.get(target), [severity, ...options]));
      return options ? [target] : [];
    });
    const difference = DIFFERENCES.get(name);
    const leftOver = args.leftOver().map(value => `the option ${JSON.stringify(value)} has no equivalent`);
    const idle = targets.length === 0 ? ['with these options it checks nothing that ESLint can'] : [];
    return {
      rule: name,
      status: targets.length > 0 ? 'converted' : 'no equivalent',
      targets,
      notes: [...(difference && targets.length > 0 ? [difference] : []), ...args.notes, ...leftOver, ...idle],
    };
  });
  for (const [extension, base] of BASE_RULES) if (rules.has(extension)) rules.set(base, ['off']);
  const raised = ({ targets }: Outcome, index: number): string[] =>
    targets
      .filter(target => sources[index]?.severity === 'warn' && rules.get(target)?.[0] === 'error')
      .map(target => `is an error now, since another rule that became ${target} was one`);
  return {
    rules,
    outcomes: outcomes.map((outcome, index) => ({ ...outcome, notes: [...outcome.notes, ...raised(outcome, index)] })),
  };
}

function merge(target: string, earlier: RuleEntry | undefined, later: RuleEntry): RuleEntry {
  if (!earlier) return later;
  const [[firstSeverity, ...first], [secondSeverity, ...second]] = [earlier, later];
  const severity = firstSeverity === 'error' ? firstSeverity : secondSeverity;
  if (isDeepStrictEqual(first, second)) return [severity, ...first];
  const merger = MERGERS.get(target);
  if (!merger) throw new Error(`Two TSLint rules give ${target} different options, and it has no merger.`);
  return [severity, ...merger(first, second)];
}
