import fs from 'node:fs';
import path from 'node:path';
import { migrate, type Migration, rewriteComments } from '@typeward/migrate';
import parser from '@typeward/parser';
import { gitIgnoredFiles, loadEslint } from './eslint-setup';
import { readFlags, UsageError } from './usage';

const CONFIG_NAMES = ['mjs', 'js', 'cjs', 'ts', 'mts', 'cts'].map(extension => `eslint.config.${extension}`);

export async function runMigration(args: string[]): Promise<number> {
  const { values: flags, positionals } = readFlags(args, { write: { type: 'boolean' }, comments: { type: 'boolean' } });
  if (positionals.length > 1) throw new UsageError('migrate takes one TSLint config. Run it once for each.');
  if (flags.comments && !flags.write) throw new UsageError('--comments changes files, so it needs --write too.');
  const migration = migrate(positionals[0] ?? '.');
  if (!flags.write) {
    // As comments, so that the output can be redirected into a config.
    process.stdout.write(`${migration.config}\n${migration.summary.map(line => `// ${line}\n`).join('')}`);
    return 0;
  }

  const [target = '', ...others] = CONFIG_NAMES.map(name => path.join(migration.directory, name));
  const existing = [target, ...others].find(file => fs.lstatSync(file, { throwIfNoEntry: false }));
  if (existing)
    throw new UsageError(
      `${existing} exists, so nothing was written. Move it away, or run without --write and merge by hand.`,
    );
  const sources = flags.comments ? await sourceFiles(migration) : [];
  fs.writeFileSync(target, migration.config, { flag: 'wx' });
  const lines = [
    `Wrote ${path.relative('.', target)}.`,
    ...migration.summary,
    ...sources.flatMap(file => rewriteFile(file, migration)),
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
  return 0;
}

/** The files that the new config would lint. */
async function sourceFiles({ directory, ignores }: Migration): Promise<string[]> {
  const overrideConfig = [
    gitIgnoredFiles(directory),
    { ignores: [...ignores] },
    { files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'] },
  ];
  const eslint = new (loadEslint().ESLint)({ cwd: directory, overrideConfigFile: true, overrideConfig });
  const walk = async (folder: string): Promise<string[]> => {
    const entries = fs
      .readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => name !== 'node_modules' && name !== '.git');
    const found = entries.map(async entry => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return walk(file);
      return entry.isFile() && !(await eslint.isPathIgnored(file)) ? [file] : [];
    });
    return (await Promise.all(found)).flat();
  };
  return walk(directory);
}

/** Gives the lines for the summary. */
function rewriteFile(file: string, migration: Migration): string[] {
  const name = path.relative('.', file);
  const findComments = (text: string): [number, number][] =>
    parser.parse(text, { filePath: file, project: false }).comments.map(({ range }) => range);
  try {
    const { bytes, rewritten, kept } = rewriteComments(fs.readFileSync(file), findComments, rule =>
      migration.targetsOf(rule, file),
    );
    if (rewritten > 0) fs.writeFileSync(file, bytes);
    return [
      ...(rewritten > 0 ? [`${name}: rewrote ${rewritten} ${rewritten === 1 ? 'comment' : 'comments'}`] : []),
      ...kept.map(
        ({ line, text }) =>
          `${name}:${line}: kept, since the new config has no rule for it: ${text.replace(/\s+/g, ' ')}`,
      ),
    ];
  } catch (error) {
    return [`${name}: left as it is, so rewrite its comments by hand: ${(error as Error).message}`];
  }
}
