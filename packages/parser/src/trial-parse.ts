import { spawnSync } from 'node:child_process';
import { TypewardError } from '@typeward/parser-services';
import type { ParserOptions } from 'oxc-parser';
import { loadOxc } from './oxc-loading';

export interface Trial {
  /** Of the tree, parentheses included. */
  readonly depth: number;
  /** The error that kept the parser from giving a tree. */
  readonly fatal?: { readonly message: string; readonly offset: number };
}

const SCRIPT = `
const [parser, options] = process.argv.slice(1);
const fs = require('fs');
const { parseSync } = require(parser);
fs.writeSync(1, ' ');
const { program: given, errors } = parseSync('trial', fs.readFileSync(0, 'utf8'), JSON.parse(options));
const program = typeof given === 'string' ? JSON.parse(given).node : given;
let depth = 0;
for (let nodes = [program]; nodes.length > 0; depth++) {
  nodes = nodes.flatMap(node => Object.values(node).flat().filter(value => typeof value?.type === 'string'));
}
const last = program.body.length === 0 ? errors.at(-1) : undefined;
console.log(JSON.stringify({ depth, fatal: last && { message: last.message, offset: last.labels[0]?.start ?? 0 } }));
`;

/** Parses a file that may be too deep in another process, where a stack overflow does no harm. */
export function trialParse(text: string, options: ParserOptions): Trial {
  const parameters = [loadOxc().path, JSON.stringify({ ...options, preserveParens: true })];
  const { status, stdout, error } = spawnSync(
    process.execPath,
    ['--input-type=commonjs', '-e', SCRIPT, ...parameters],
    {
      input: text,
      encoding: 'utf8',
      timeout: 60_000,
      // In an editor, the executable may be Electron. The parser's path needs none of the hooks that NODE_OPTIONS may set.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_OPTIONS: '' },
    },
  );
  // The child writes a space once it has the parser. A failure before that says nothing about the code.
  if (!(stdout as string | null)?.startsWith(' ')) {
    throw new TypewardError(
      `The depth of this code is checked in a second process, and ${process.execPath} failed (${error?.message ?? `exit code ${String(status)}`}). ` +
        'Let ESLint start processes, or add the file to `ignores` in the ESLint config.',
    );
  }
  return status === 0 ? (JSON.parse(stdout) as Trial) : { depth: Infinity };
}
