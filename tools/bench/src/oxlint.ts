import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { BENCH } from './corpora';
import type { Command } from './measure';

const OXLINT = path.join(BENCH, 'node_modules/oxlint/bin/oxlint');

/** Those of a preset's rules that oxlint has, under its names. */
function rulesOf(preset: string): Linter.RulesRecord {
  const listing = execFileSync(process.execPath, [OXLINT, '--rules', '--format', 'json'], { encoding: 'utf8' });
  const known = new Set(
    (JSON.parse(listing) as { scope: string; value: string }[]).map(rule => `${rule.scope}/${rule.value}`),
  );
  const entries = (tseslint.configs as unknown as Record<string, Linter.Config[]>)[preset] ?? [];
  const wanted = entries.flatMap(({ rules = {} }) => Object.entries(rules)).filter(([, entry]) => entry !== 'off');
  return Object.fromEntries(
    wanted.flatMap(([id, entry]) => {
      const name = id.replace(/.*\//, '');
      const own = [`typescript/${name}`, `eslint/${name}`].find(candidate => known.has(candidate));
      return own && entry ? [[own, entry]] : [];
    }),
  );
}

export function oxlintCommand(folder: string, preset: string): Command {
  const config = { plugins: ['typescript'], categories: { correctness: 'off' }, rules: rulesOf(preset) };
  fs.writeFileSync(path.join(folder, `oxlint-${preset}.json`), JSON.stringify(config));
  // oxlint honours .gitignore, which holds the benchmark's folder, except for files that are named.
  const files = fs
    .readdirSync(path.join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter(file => file.endsWith('.ts'));
  const flags = ['--type-aware', '--config', `oxlint-${preset}.json`, '--format', 'unix'];
  return { args: [OXLINT, ...flags, ...files.map(file => `src/${file}`)], cwd: folder };
}
