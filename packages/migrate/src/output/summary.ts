import type { Outcome } from '../convert-rules';
import { quote } from './literal';

const HEADINGS: Record<Outcome['status'], string> = {
  converted: 'Converted',
  formatting: 'Formatting, which is better left to a formatter',
  obsolete: 'Obsolete',
  'no equivalent': 'Without an equivalent',
  unknown: 'Unknown, so not converted',
};

/** Text from the user's config must not start a new line, since the summary may stand in comments after the config. */
const oneLine = (text: string): string => (/[\p{Cc}\u2028\u2029]/u.test(text) ? quote(text) : text);

export function summaryLines(
  outcomes: readonly Outcome[],
  otherSettings: readonly string[],
  packages: readonly string[],
): string[] {
  const describe = ({ rule, targets, notes }: Outcome): string =>
    [targets.length > 0 ? `${rule} → ${targets.join(', ')}` : rule, ...notes].join('; ');
  const section = (heading: string, items: readonly string[]): string[] => {
    const distinct = [...new Set(items)].sort();
    return distinct.length > 0
      ? [`${heading} (${distinct.length}):`, ...distinct.map(item => `  ${oneLine(item)}`)]
      : [];
  };
  const needsClassic = packages.length > 2;
  return [
    ...Object.entries(HEADINGS).flatMap(([status, heading]) =>
      section(heading, outcomes.filter(outcome => outcome.status === status).map(describe)),
    ),
    ...section('Settings that were not carried over', otherSettings),
    'Install:',
    `  npm install --save-dev ${packages.join(' ')} ${needsClassic ? 'typescript@6' : 'typescript'}`,
    ...(needsClassic ? [`  TypeScript 7 is not supported by ${packages.slice(2).join(' or ')}.`] : []),
  ];
}
