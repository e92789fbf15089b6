import fs from 'node:fs';
import path from 'node:path';
import { migrate, type Migration, rewriteComments, tslintConfigIn } from '@typeward/migrate';
import parser from '@typeward/parser';
import { loadEslint } from './eslint-setup';
import { gitIgnores } from './gitignore';
import { readFlags, UsageError } from './usage';

const CONFIG_NAMES = ['mjs', 'js', 'cjs', 'ts', 'mts', 'cts'].map(extension => `eslint.config.${extension}`);

export async function runMigration(args: string[]): Promise<number> {
  const { values: flags, positionals } = readFlags(args, { write: { type: 'boolean' }, comments: { type: 'boolean' } });
  if (positionals.length > 1) throw new UsageError('migrate takes one TSLint config. Run it once for each.');
  if (flags.comments && !flags.write) throw new UsageError('--comments changes files, so it needs --write too.');
  const migration = migrate(positionals[0] ?? '.');
  const { files, otherConfigs } = survey(migration.directory);
  const summary = [
    ...migration.summary,
    ...otherConfigs.map(file => `Not migrated: ${shown(file)}, and the comments below it. Run migrate for it too.`),
  ];
  if (!flags.write) {
    // As comments, so that the output can be redirected into a config.
    process.stdout.write(`${migration.config}\n${summary.map(line => `// ${line}\n`).join('')}`);
    return 0;
  }

  const [target = '', ...others] = CONFIG_NAMES.map(name => path.join(migration.directory, name));
  const existing = [target, ...others].find(file => fs.lstatSync(file, { throwIfNoEntry: false }));
  if (existing)
    throw new UsageError(
      `${existing} exists, so nothing was written. Move it away, or run without --write and merge by hand.`,
    );
  const sources = flags.comments ? await lintedFiles(files, migration) : [];
  try {
    fs.writeFileSync(target, migration.config, { flag: 'wx' });
  } catch (error) {
    throw new UsageError(
      `${target} cannot be written (${(error as Error).message}). Mend that, or run without --write to print the config.`,
    );
  }
  const lines = [`Wrote ${shown(target)}.`, ...summary, ...sources.flatMap(file => rewriteFile(file, migration))];
  process.stdout.write(`${lines.join('\n')}\n`);
  return 0;
}

/** A path on one line, since the summary may stand in comments. */
const shown = (file: string): string => path.relative('.', file).replace(/[\p{Cc}\u2028\u2029]/gu, '?');

/** The source files that a folder's TSLint config governs, and the configs below it, which govern the rest. */
function survey(root: string): { files: string[]; otherConfigs: string[] } {
  const isIgnored = gitIgnores(root);
  const [files, otherConfigs]: [string[], string[]] = [[], []];
  const walk = (folder: string): void => {
    for (const entry of entriesOf(folder)) {
      const file = path.join(folder, entry.name);
      if (entry.name === 'node_modules' || entry.name === '.git' || isIgnored(file)) continue;
      if (entry.isFile() && /\.(?:[cm]?[jt]s|[jt]sx)$/.test(entry.name)) files.push(file);
      if (!entry.isDirectory()) continue;
      const config = tslintConfigIn(file);
      if (config) otherConfigs.push(config);
      else walk(file);
    }
  };
  walk(root);
  return { files, otherConfigs };
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    process.stderr.write(`typeward: ${shown(folder)} was passed over: ${(error as Error).message}\n`);
    return [];
  }
}

/** Those of the files that the new config does not ignore. */
async function lintedFiles(files: readonly string[], { directory, ignores }: Migration): Promise<string[]> {
  const overrideConfig = [{ ignores: [...ignores] }, { files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'] }];
  const eslint = new (loadEslint().ESLint)({ cwd: directory, overrideConfigFile: true, overrideConfig });
  const ignored = await Promise.all(files.map(file => eslint.isPathIgnored(file)));
  return files.filter((_, index) => !ignored[index]);
}

/** Gives the lines for the summary. */
function rewriteFile(file: string, migration: Migration): string[] {
  const name = shown(file);
  const findComments = (text: string): [number, number][] =>
    parser.parse(text, { filePath: file, project: false }).comments.map(({ range }) => range);
  try {
    const { bytes, rewritten, kept } = rewriteComments(fs.readFileSync(file), findComments, rule =>
      migration.targetsOf(rule, file),
    );
    if (rewritten > 0) fs.writeFileSync(file, bytes);
    return [
      ...(rewritten > 0 ? [`${name}: rewrote ${rewritten} ${rewritten === 1 ? 'comment' : 'comments'}`] : []),
      ...kept.map(({ line, text, reason }) => `${name}:${line}: kept, since ${reason}: ${text.replace(/\s+/g, ' ')}`),
    ];
  } catch (error) {
    return [`${name}: left as it is, so rewrite its comments by hand: ${(error as Error).message}`];
  }
}
