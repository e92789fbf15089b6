import { createRequire } from 'node:module';
import { TypewardError } from '@typeward/parser-services';
import type * as oxc from 'oxc-parser';

export type OxcResult = Pick<oxc.ParseResult, 'program' | 'comments' | 'errors'>;

export interface Oxc {
  /** A file whose `parseSync` another process can load. */
  readonly path: string;
  parse(text: string, options: oxc.ParserOptions): OxcResult;
}

/** What the binary gives, before oxc-parser's JavaScript has made a tree of it. */
interface Binary {
  parseSync(name: string, text: string, options: object): Omit<OxcResult, 'program'> & { program: string };
}

interface SerialisedTree {
  readonly node: oxc.Program;
  /** The way to each literal whose value JSON cannot hold. */
  readonly fixes: readonly (readonly (string | number)[])[];
}

interface Literal {
  value: unknown;
  readonly bigint?: string;
  readonly regex?: { readonly pattern: string; readonly flags: string };
}

let loaded: Oxc | undefined;

export function loadOxc(): Oxc {
  // oxc-parser is an ES module, which Yarn Plug'n'Play cannot `require`.
  return (loaded ??= (process.versions.pnp ? undefined : throughPackage()) ?? throughBinary());
}

function throughPackage(): Oxc | undefined {
  let parser: typeof oxc;
  try {
    // eslint-disable-next-line typeward/no-require-imports -- It is loaded only when it is needed.
    parser = require('oxc-parser') as typeof oxc;
  } catch {
    return undefined;
  }
  /** It halves the time of a parse, but reserves gigabytes of address space, which a capped process or Electron lacks. */
  let canTransferRaw = true;
  return {
    path: require.resolve('oxc-parser'),
    parse(text, options) {
      if (canTransferRaw) {
        try {
          return parser.parseSync('file', text, { ...options, rawTransfer: true });
        } catch (error) {
          // A tree that is too deep for the JavaScript stack says nothing about the next file.
          canTransferRaw = error instanceof RangeError && error.message.includes('stack');
        }
      }
      return parser.parseSync('file', text, options);
    },
  };
}

export function throughBinary(): Oxc {
  const load = createRequire(require.resolve('oxc-parser/package.json'));
  const { optionalDependencies } = load('./package.json') as { optionalDependencies: object };
  const machine = `${process.platform}-${process.arch}`;
  const failures: unknown[] = [];
  // On Linux there is one for each C library, and the wrong one does not load.
  for (const name of Object.keys(optionalDependencies).filter(binding => `${binding}-`.includes(`-${machine}-`))) {
    try {
      const binary = load(name) as Binary;
      return { path: load.resolve(name), parse: (text, options) => parseWith(binary, text, options) };
    } catch (error) {
      failures.push(error);
    }
  }
  throw new TypewardError(
    `No file can be parsed, since the binary of oxc-parser for ${machine} is missing or does not load. Delete node_modules, ` +
      'and install again on this machine with optional dependencies. If it is still missing, delete the lockfile too.',
    { cause: failures },
  );
}

function parseWith(binary: Binary, text: string, options: oxc.ParserOptions): OxcResult {
  const { program, comments, errors } = binary.parseSync('file', text, options);
  const { node, fixes } = JSON.parse(program) as SerialisedTree;
  for (const way of fixes) {
    const literal = way.reduce<object>((parent, key) => Reflect.get(parent, key) as object, node) as Literal;
    literal.value = valueOf(literal);
  }
  return { program: node, comments, errors };
}

function valueOf({ bigint = '', regex }: Literal): unknown {
  try {
    return regex ? new RegExp(regex.pattern, regex.flags) : BigInt(bigint);
  } catch {
    // As ESTree has it for a pattern that this Node cannot compile.
    return null;
  }
}
