import { applyFix } from '../../../../packages/rule-tester/src/lint';
import { changedLines } from '../../../testing/src/edits';
import { missingFrom } from '../reports';
import { type Finding, type Findings, readSource } from './findings';

const keyOf = ({ file, line, column, messageId }: Finding): string => `${file}:${line}:${column} ${messageId}`;

/** For each rule on which two runs differ: the reports that we lost, those that are extra, and the fixes that differ. */
export function printDifferences(
  folder: string,
  ours: Findings,
  theirs: Findings,
  { other, most }: { other: string; most: number },
): void {
  const rules = [...new Set([...ours, ...theirs].map(({ rule }) => rule))].sort();
  const printed = rules.filter(name => {
    const [own = [], others = []] = [ours, theirs].map(all => all.filter(({ rule }) => rule === name));
    const lost = missingFrom(others.map(keyOf), own.map(keyOf));
    const extra = missingFrom(own.map(keyOf), others.map(keyOf));
    const fixes = differingFixes(folder, own, others);
    if (lost.length + extra.length + fixes.length === 0) return false;
    console.log(
      `  ${name}: ${own.length} reports, ${lost.length} lost, ${extra.length} extra, ${fixes.length} other fixes`,
    );
    for (const key of spread(lost, most)) console.log(`    only ${other}: ${withLine(folder, key)}`);
    for (const key of spread(extra, most)) console.log(`    only ours: ${withLine(folder, key)}`);
    for (const fix of spread(fixes, most)) console.log(`    ${other} (-), ours (+): ${fix}`);
    return true;
  });
  if (printed.length === 0) console.log('  the same');
}

/** A sample from all over a list, since neighbours tend to have one cause. */
export function spread<Item>(items: readonly Item[], most: number): Item[] {
  const step = Math.ceil(items.length / most);
  return most > 0 ? items.filter((_, index) => index % step === 0) : [];
}

function withLine(folder: string, key: string): string {
  const [, file = '', line = ''] = /^(.*?):(\d+):/.exec(key) ?? [];
  return `${key}  ${readSource(folder, file).split('\n')[Number(line) - 1]?.trim().slice(0, 140)}`;
}

function differingFixes(folder: string, ours: Findings, theirs: Findings): string[] {
  const byKey = new Map<string, Finding[]>();
  for (const finding of theirs) byKey.set(keyOf(finding), [...(byKey.get(keyOf(finding)) ?? []), finding]);
  return ours.flatMap(finding => {
    const twin = byKey.get(keyOf(finding))?.shift();
    if (!twin || JSON.stringify(twin.fix) === JSON.stringify(finding.fix)) return [];
    const text = readSource(folder, finding.file);
    const [before = '', after = ''] = [twin, finding].map(({ fix }) => (fix ? applyFix(text, fix) : text));
    if (before === after) return [];
    const lines = changedLines(before, after).split('\n').slice(0, 8);
    return [`${keyOf(finding)}${finding.fix ? '' : ' (withheld)'}`, ...lines.map(line => line.slice(0, 160))].join(
      '\n      ',
    );
  });
}
