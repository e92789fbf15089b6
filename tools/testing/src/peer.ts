/* typescript-eslint, as a black box. The texts of its messages are never looked at. */
import { createRequire } from 'node:module';
import type { Linter, Rule } from 'eslint';
import type { CaseProject } from '../../../packages/rule-tester/src/case-project';
import { programWith } from './compile';
import { changedLines } from './edits';
import { applyFix, type Linted, type LintRequest } from '../../../packages/rule-tester/src/lint';
import { lintText } from './lint';

export type PeerRule = Rule.RuleModule & {
  readonly meta: Rule.RuleMetaData & { docs: { requiresTypeChecking?: boolean } };
  readonly defaultOptions?: unknown[];
};

interface Peer {
  readonly parser: { parseForESLint(text: string, options: object): Linter.ESLintParseResult };
  readonly plugin: { readonly rules: Readonly<Record<string, PeerRule>> };
  readonly configs: Readonly<Record<string, Linter.Config | Linter.Config[]>>;
}

export function peer(): Peer {
  return createRequire(__filename)('typescript-eslint') as Peer;
}

/** What the two are held to agree on. */
export interface Verdict {
  /** `line:column messageId`, with the ids of its suggestions. */
  readonly reports: readonly string[];
  readonly output: string;
}

export function verdictOf(linted: Linted): Verdict {
  const reports = linted.messages.map(({ line, column, messageId = '', suggestions = [] }) =>
    [`${line}:${column} ${messageId}`, ...suggestions.map(offer => offer.messageId)].join(' +'),
  );
  return { reports: reports.toSorted(), output: linted.output() };
}

/** `undefined` if the peer lacks the rule, or refuses the options, which then are our own. */
export function lintWithPeer(
  name: string,
  project: CaseProject,
  request: Omit<LintRequest, 'file' | 'rule'>,
): Linted | undefined {
  const { parser, plugin } = peer();
  const rule = plugin.rules[name];
  if (!rule) return undefined;
  // The peer takes a file's tree from the program, so each pass of `--fix` needs its own.
  const typed = {
    parseForESLint: (text: string, options: object) =>
      parser.parseForESLint(text, {
        ...options,
        programs: [programWith(project.configFile, new Map([[project.file, text]]))],
      }),
  };
  const needsProgram = rule.meta.docs.requiresTypeChecking === true || project.hasOwnOptions;
  const languageOptions = { ...request.languageOptions, parser: needsProgram ? typed : parser };
  try {
    return lintText({ ...request, file: project.file, rule, languageOptions });
  } catch (error) {
    if (String(error).includes('Key "rules"')) return undefined;
    const crash = { ruleId: name, line: 1, column: 1, messageId: 'crashes', message: '', severity: 2 } as const;
    return { messages: [crash], output: () => request.text };
  }
}

/** In words, where two verdicts on a text differ. Empty if they agree. */
export function disagreements(text: string, ours: Verdict, theirs: Verdict): string[] {
  const only = (label: string, first: Verdict, second: Verdict): string[] => {
    const others = [...second.reports];
    return first.reports.flatMap(report => {
      if (!others.includes(report)) return `${label} ${report}  in: ${text.split('\n')[parseInt(report) - 1]?.trim()}`;
      others.splice(others.indexOf(report), 1);
      return [];
    });
  };
  const fix =
    ours.output === theirs.output
      ? []
      : [`--fix, ours (-) and the peer's (+):\n${changedLines(ours.output, theirs.output)}`];
  return [...only('only ours:', ours, theirs), ...only('only the peer:', theirs, ours), ...fix];
}

/** A report in full but for its text, with the result of each edit. */
export function describeReport(text: string, message: Linter.LintMessage): string {
  const { line, column, endLine, endColumn, messageId = '', fix, suggestions = [] } = message;
  const edits = [...(fix ? [{ messageId: 'fix', fix }] : []), ...suggestions].map(
    edit => `\n    ${edit.messageId}: ${changedLines(text, applyFix(text, edit.fix)).replace(/^- .*\n/gm, '')}`,
  );
  return `${line}:${column}-${endLine}:${endColumn} ${messageId}${edits.join('')}`;
}
