import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { BENCH, WORKSPACE } from '../corpora';
import { readSource } from './findings';

/** Each error in a folder, with the line that it is on. */
function compile(folder: string): string[] {
  const compiler = path.join(WORKSPACE, 'node_modules/@typescript/native/bin/tsc');
  const flags = ['--noEmit', '--pretty', 'false', '--checkers', '1'];
  const { stdout, stderr, status } = spawnSync(process.execPath, [compiler, ...flags], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const errors = [...stdout.matchAll(/^(\S.*?)\((\d+),\d+\): error (TS\d+: .*)/gm)];
  if (status !== 0 && errors.length === 0) throw new Error(`The compiler failed in ${folder}:\n${stdout}${stderr}`);
  return errors.map(([, file = '', line, text = '']) => {
    const source = readSource(folder, file).split('\n')[Number(line) - 1] ?? '';
    return `${file}:${line} ${text.slice(0, 160)}\n      ${source.trim().slice(0, 160)}`;
  });
}

function errorsAsItIs(folder: string): string[] {
  if (!folder.startsWith(BENCH)) return compile(folder);
  const stored = `${folder}.errors.json`;
  if (!fs.existsSync(stored)) fs.writeFileSync(stored, JSON.stringify(compile(folder)));
  return JSON.parse(fs.readFileSync(stored, 'utf8')) as string[];
}

/** The errors that a copy of the folder gains with these texts: those beyond the number that a file had of that code. */
export function newCompileErrors(folder: string, texts: ReadonlyMap<string, string>): string[] {
  // Beside the folder, so that it finds the same packages.
  const copy = fs.mkdtempSync(`${folder}-edited-`);
  try {
    fs.cpSync(folder, copy, { recursive: true });
    for (const [file, text] of texts) fs.writeFileSync(path.join(copy, file), text);
    const [before, after] = [errorsAsItIs(folder), compile(copy)];
    // Edits move lines and reword types, so errors are paired by their text first, and then by their code alone.
    const keys = [
      (error: string) => error.replace(/:\d+ /, ' '),
      (error: string) => error.replace(/:\d+ (TS\d+)[^]*/, ' $1'),
    ];
    return keys.reduce(
      (unpaired, keyOf) =>
        unpaired.filter(error => {
          const twin = before.findIndex(old => keyOf(old) === keyOf(error));
          if (twin >= 0) before.splice(twin, 1);
          return twin < 0;
        }),
      after,
    );
  } finally {
    fs.rmSync(copy, { recursive: true });
  }
}
