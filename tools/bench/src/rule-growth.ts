/*
 * How the time of each rule grows with one long construct. It is processor time, in this process and on the classic
 * engine, without what ESLint takes to parse and walk the file, and what the compiler takes to type its expressions.
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import parser from '@typeward/parser';
import { getTypeServices } from '@typeward/parser-services';
import { Linter, type Rule } from 'eslint';
import { allRules } from '../../../packages/eslint-plugin/src/rules';
import { LONG_SHAPES } from './long-shapes';
import { type Plan, printTable, ratio } from './measure';

const [FEW_LINES, MANY_LINES] = [500, 5000];
/** Ten times the lines may cost twelve times as much. One run of the garbage collector can add this many milliseconds. */
const [MOST_GROWTH, NOISE] = [12, 50];

type Times = Map<string, number>;
type Listener = (...args: unknown[]) => void;

export function ruleGrowth({ rounds }: Pick<Plan, 'rounds'>, shapes = Object.entries(LONG_SHAPES)): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'typeward-growth-'));
  const compilerOptions = { strict: true, target: 'es2023', lib: ['es2023'], types: [] };
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['long.ts'] }));
  fs.writeFileSync(path.join(folder, 'long.ts'), '');
  try {
    const rows = shapes.map(([shape, write]) => {
      const few = fastestOf(rounds + 1, round => timeRules(folder, `${write(FEW_LINES)}// ${round}`));
      const many = fastestOf(rounds, round => timeRules(folder, `${write(MANY_LINES)}// ${round}`));
      const steep = [...many]
        .map(([name, time]) => ({ name, time, before: few.get(name) ?? 0 }))
        .filter(({ time, before }) => time > before * MOST_GROWTH + NOISE)
        .map(({ name, time, before }) => `${name} (${before.toFixed(0)} → ${time.toFixed(0)})`);
      const [small, large] = [sumOf(few), sumOf(many)];
      return [shape, `${small.toFixed(0)} → ${large.toFixed(0)} (${ratio(large, small)})`, steep.join(', ') || 'none'];
    });
    const title = `Growth of the rules, from ${FEW_LINES} to ${MANY_LINES} lines`;
    printTable(title, ['Shape', 'Milliseconds of all rules', `Rules over ${MOST_GROWTH}×`], rows);
  } finally {
    parser.clearCaches();
    fs.rmSync(folder, { recursive: true });
  }
}

function sumOf(times: Times): number {
  return [...times.values()].reduce((sum, time) => sum + time, 0);
}

function fastestOf(rounds: number, run: (round: number) => Times): Times {
  const fastest: Times = new Map();
  for (let round = 0; round < rounds; round++) {
    for (const [name, time] of run(round)) fastest.set(name, Math.min(time, fastest.get(name) ?? Infinity));
  }
  return fastest;
}

/** A listener is too short for the processor's clock. So the calls of each rule are noted, and made in one go at the end. */
function timeRules(folder: string, text: string): Times {
  const times: Times = new Map();
  const calls = new Map<string, (() => void)[]>();
  const timed = (name: string, step: () => void): void => {
    const start = process.cpuUsage();
    step();
    const { user, system } = process.cpuUsage(start);
    times.set(name, (times.get(name) ?? 0) + (user + system) / 1000);
  };
  const deferred = (name: string, rule: Rule.RuleModule): Rule.RuleModule => ({
    meta: rule.meta,
    create(context) {
      const own: (() => void)[] = [];
      calls.set(name, own);
      const listeners = Object.entries(rule.create(context)) as [string, Listener][];
      return Object.fromEntries(
        listeners.map(([event, listen]) => [event, (...args: unknown[]) => void own.push(() => listen(...args))]),
      );
    },
  });
  const runner: Rule.RuleModule = {
    create(context) {
      const { typeAt, resolvedSignature } = getTypeServices(context);
      return {
        ':expression': (node: Rule.Node) => void typeAt(node),
        // The compiler types the arguments anew for this.
        CallExpression: node => void resolvedSignature(node),
        onCodePathEnd(_path, node) {
          if (node.type !== 'Program') return;
          for (const [name, own] of calls) timed(name, () => own.forEach(call => call()));
        },
      };
    },
  };

  const measured = Object.entries(allRules as unknown as Record<string, Rule.RuleModule>)
    // That rule is the compiler's own check.
    .filter(([name]) => name !== 'no-type-errors')
    .map(([name, rule]) => [name, deferred(name, rule)] as const);
  const rules = Object.fromEntries([...measured, ['runner', runner] as const]);
  const config: Linter.Config = {
    files: ['*.ts'],
    languageOptions: { parser, parserOptions: { engine: 'classic' } },
    plugins: { timed: { rules } },
    rules: Object.fromEntries(Object.keys(rules).map(name => [`timed/${name}`, 'error'])),
  };
  const fatal = new Linter({ cwd: folder })
    .verify(text, config, path.join(folder, 'long.ts'))
    .find(({ fatal }) => fatal);
  if (fatal) throw new Error(`A long shape could not be linted: ${fatal.message}`);
  return times;
}
