import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Rule } from 'eslint';
import { peer } from '../../../testing/src/peer';
import { programWith } from '../../../testing/src/compile';
import { BENCH } from '../corpora';
import { type Findings, lintFolder, type RuleOptions } from './findings';

/** The peer's reports for those of the rules that it has. On a corpus, each rule is run once for each set of options. */
export function peerFindings(folder: string, options: RuleOptions): Findings {
  const stored = (name: string): string => {
    const key = createHash('sha1').update(JSON.stringify([folder, options[name]]));
    return path.join(BENCH, 'peer', `${name}-${key.digest('hex')}.json`);
  };
  const isKept = folder.startsWith(BENCH);
  const kept = Object.keys(options).filter(name => isKept && fs.existsSync(stored(name)));
  const open = Object.entries(options).filter(([name]) => !kept.includes(name) && name in peer().plugin.rules);
  const fresh = open.length > 0 ? lintWithPeer(folder, Object.fromEntries(open)) : [];
  if (isKept) {
    fs.mkdirSync(path.join(BENCH, 'peer'), { recursive: true });
    for (const [name] of open)
      fs.writeFileSync(stored(name), JSON.stringify(fresh.filter(({ rule }) => rule === name)));
  }
  return [...kept.flatMap(name => JSON.parse(fs.readFileSync(stored(name), 'utf8')) as Findings), ...fresh];
}

function lintWithPeer(folder: string, options: RuleOptions): Findings {
  const { parser, plugin } = peer();
  const chosen = Object.entries(plugin.rules).filter(([name]) => name in options);
  // Also for rules that need no types, so that what is kept of a rule does not depend on which ran beside it.
  const programs = [programWith(path.join(folder, 'tsconfig.json'), new Map())];
  const withProgram = {
    parseForESLint: (text: string, given: object) => parser.parseForESLint(text, { ...given, programs }),
  };
  const rules = Object.fromEntries(chosen.map(([name, rule]) => [name, reportingCrashes(rule)]));
  const known = Object.fromEntries(chosen.map(([name, rule]) => [name, knownOptions(rule, options[name] ?? [])]));
  return lintFolder(folder, { rules, options: known, languageOptions: { parser: withProgram } }).findings;
}

/** Our presets also set options that only Typeward has. */
function knownOptions({ meta }: Rule.RuleModule, options: readonly unknown[]): unknown[] {
  const schemas = (Array.isArray(meta?.schema) ? meta.schema : []) as { properties?: object }[];
  return options.map((option, index) => {
    const properties = schemas[index]?.properties;
    return properties
      ? Object.fromEntries(Object.entries(option as object).filter(([key]) => key in properties))
      : option;
  });
}

/** Turns an exception in a listener into a report without a message id, so that the run goes on. */
function reportingCrashes(rule: Rule.RuleModule): Rule.RuleModule {
  const guard =
    (context: Rule.RuleContext, listener: (...parameters: unknown[]) => void): typeof listener =>
    (...parameters) => {
      try {
        listener(...parameters);
      } catch {
        context.report({ loc: { line: 1, column: 0 }, message: 'The rule threw.' });
      }
    };
  return {
    ...rule,
    create: context =>
      Object.fromEntries(
        Object.entries(rule.create(context)).flatMap(([selector, listener]) =>
          listener ? [[selector, guard(context, listener as () => void)]] : [],
        ),
      ),
  };
}
