import { spawnSync } from 'node:child_process';
import type { ParserOptions } from 'oxc-parser';

export interface Trial {
  /** Of the tree, parentheses included. */
  readonly depth: number;
  /** The error that kept the parser from giving a tree. */
  readonly fatal?: { readonly message: string; readonly offset: number };
}

const SCRIPT = `
const [parser, options] = process.argv.slice(1);
const { program, errors } = require(parser).parseSync('trial', require('fs').readFileSync(0, 'utf8'), JSON.parse(options));
let depth = 0;
for (let nodes = [program]; nodes.length > 0; depth++) {
  nodes = nodes.flatMap(node => Object.values(node).flat().filter(value => typeof value?.type === 'string'));
}
const last = program.body.length === 0 ? errors.at(-1) : undefined;
console.log(JSON.stringify({ depth, fatal: last && { message: last.message, offset: last.labels[0]?.start ?? 0 } }));
`;

/** Parses a file that may be too deep in another process, where a stack overflow does no harm. */
export function trialParse(text: string, options: ParserOptions): Trial {
  const parameters = [require.resolve('oxc-parser'), JSON.stringify({ ...options, preserveParens: true })];
  const { status, stdout } = spawnSync(process.execPath, ['--input-type=commonjs', '-e', SCRIPT, ...parameters], {
    input: text,
    encoding: 'utf8',
    timeout: 60_000,
    // In an editor, the executable may be Electron.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_OPTIONS: '' },
  });
  return status === 0 ? (JSON.parse(stdout) as Trial) : { depth: Infinity };
}
