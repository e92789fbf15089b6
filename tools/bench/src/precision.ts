import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { eslintCommand, SETUPS } from './contenders';
import { BENCH, writeProject } from './corpora';
import { measure } from './measure';
import { toReports } from './reports';

const LIST = path.join(__dirname, '../precision-packages.txt');
const RULES = ['no-late-await', 'no-unobserved-promises'];
const TYPESCRIPT = /(?<!\.d)\.[cm]?tsx?$/;
const JAVASCRIPT = /\.[cm]?js$/;
const TEST = /[./\\_-](?:tests?|spec|e2e)[./\\_-]/;
/** A file with longer lines, on average, is minified. */
const LONGEST_READABLE_LINE = 120;

/** Prints each report of the rules that only we have, on the listed packages, for someone to read and label. */
export async function precision(): Promise<void> {
  for (const spec of fs.readFileSync(LIST, 'utf8').match(/^[^#\s]+/gm) ?? []) {
    const folder = path.join(BENCH, 'precision', spec.replace(/\W+/g, '-'));
    if (!fs.existsSync(path.join(folder, 'tsconfig.json'))) unpack(spec, folder);
    const files = filesToLint(folder);
    if (files.length === 0) continue;
    const { stdout } = await measure(eslintCommand(folder, 'precision', { ...SETUPS.native, rules: RULES, files }));
    for (const report of toReports(JSON.parse(stdout) as ESLint.LintResult[], BENCH).positions) console.log(report);
  }
}

function unpack(spec: string, folder: string): void {
  const sources = path.join(folder, 'src');
  fs.mkdirSync(sources, { recursive: true });
  const tarball = execFileSync('npm', ['pack', spec, '--silent'], { cwd: folder, encoding: 'utf8' }).trim();
  const leftOut = ['node_modules', 'tsconfig*.json', '*.map'].map(pattern => `--exclude=${pattern}`);
  execFileSync('tar', ['-xzf', tarball, '-C', sources, '--strip-components=1', ...leftOut], { cwd: folder });
  fs.rmSync(path.join(folder, tarball));
  // A project that lints its JavaScript has no declaration file in front of each module.
  for (const file of filesIn(folder).filter(name => JAVASCRIPT.test(name))) {
    fs.rmSync(path.join(folder, file.replace(/\.([cm]?)js$/, '.d.$1ts')), { force: true });
  }
  writeProject(folder, { allowJs: true });
}

function filesIn(folder: string): string[] {
  return fs
    .readdirSync(path.join(folder, 'src'), { recursive: true, withFileTypes: true })
    .filter(entry => entry.isFile())
    .map(entry => path.relative(folder, path.join(entry.parentPath, entry.name)));
}

/** The files with an `await`: those in TypeScript if the package ships its sources, and else its readable JavaScript. */
function filesToLint(folder: string): string[] {
  const files = filesIn(folder).filter(file => !TEST.test(file));
  const isReadableAndAsync = (file: string): boolean => {
    const text = fs.readFileSync(path.join(folder, file), 'utf8');
    return /\bawait\b/.test(text) && text.length / text.split('\n').length <= LONGEST_READABLE_LINE;
  };
  const [typed = [], plain = []] = [TYPESCRIPT, JAVASCRIPT].map(kind =>
    files.filter(file => kind.test(file) && isReadableAndAsync(file)),
  );
  // A few files in TypeScript beside many in JavaScript are templates or examples.
  return typed.length * 4 > plain.length ? typed : plain;
}
