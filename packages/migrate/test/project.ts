import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createFolder, type Folder } from '@typeward/testing';
import { ESLint } from 'eslint';
import { migrate } from '../src';

const PACKAGE = path.resolve(import.meta.dirname, '..');
export const load = createRequire(path.join(PACKAGE, 'package.json'));
const rootOf = (name: string) => path.dirname(load.resolve(`${name}/package.json`));
export const SONARTS_RULES = path.join(rootOf('tslint-sonarts'), 'lib/rules');

/** A project in which only these packages can be imported. */
export function createProject(
  files: Parameters<typeof createFolder>[0],
  packages: readonly string[] = ['eslint', 'typeward', 'eslint-plugin-sonarjs'],
): Folder {
  const compilerOptions = { strict: true, target: 'es2019', lib: ['es2019'], moduleResolution: 'node', types: [] };
  const folder = createFolder({
    'package.json': { name: 'app' },
    'tsconfig.json': { compilerOptions: { ...compilerOptions, allowJs: true, jsx: 'preserve', noEmit: true } },
    ...files,
  });
  const places = [path.join(PACKAGE, 'node_modules'), path.join(PACKAGE, '../../node_modules'), path.dirname(PACKAGE)];
  for (const name of packages)
    folder.link(`node_modules/${name}`, places.map(place => path.join(place, name)).find(fs.existsSync)!);
  return folder;
}

/** Migrates the TSLint config of a folder, and writes the result beside it. */
export function writeMigrated(directory: string) {
  const migration = migrate(directory);
  fs.writeFileSync(path.join(directory, 'eslint.config.mjs'), migration.config);
  return migration;
}

export async function eslintResult(directory: string, file: string, Engine = ESLint) {
  const [result] = await new Engine({ cwd: directory }).lintFiles([file]);
  const fatal = result.messages.find(message => message.fatal);
  if (fatal) throw new Error(`${file}:${fatal.line}: ${fatal.message}`);
  return result;
}

export const distinctLines = (lines: number[]) => [...new Set(lines)].sort((first, second) => first - second);

/** Gives the lines on which the real TSLint reports, under the config that is beside a file. */
export function tslintFor(folder: Folder): (file: string) => number[] {
  const { Configuration, Linter } = load('tslint');
  const program = Linter.createProgram(folder.path('tsconfig.json'));
  return name => {
    const file = folder.path(name);
    const linter = new Linter({ fix: false, rulesDirectory: [SONARTS_RULES] }, program);
    linter.lint(file, program.getSourceFile(file).text, Configuration.findConfiguration(null, file).results);
    return distinctLines(
      linter.getResult().failures.map(failure => failure.getStartPosition().getLineAndCharacter().line + 1),
    );
  };
}

/** What each rule of a package says about itself: its name, and the schema of its options. */
export function metadataOf(name: 'tslint' | 'tslint-sonarts') {
  const directory = path.join(rootOf(name), 'lib/rules');
  return fs
    .readdirSync(directory)
    .filter(file => file.endsWith('Rule.js'))
    .map(file => load(path.join(directory, file)).Rule.metadata);
}

/** Migrates a config that has just these rules. */
export const migrateRules = (rules: object, rest = {}) =>
  migrate(createFolder({ 'tslint.json': { rules, ...rest } }).root);
