import { parseArgs, type ParseArgsConfig } from 'node:util';

/** A fault in the command line, or in what it names. It is printed as one line, without a stack. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export const HELP = `Usage
  typeward [paths]                           lint, with the project's ESLint config or else with "recommended"
  typeward explain <file>:<line>:<column>    show the project, the type and a specifier for a place in the code
  typeward switch                            put Typeward in place of typescript-eslint, with the ESLint config untouched
  typeward migrate [tslint.json]             turn a TSLint config into an ESLint config

Linting
  --preset <name>        use this preset, and not the project's ESLint config
  --strict               use "strict" where the project has no ESLint config
  --config <file>        use this ESLint config; also for "explain"
  --type-check           also report the errors that "tsc --noEmit" would
  --fix                  apply the fixes
  --quiet                show and fix errors only
  --format <name>        stylish (default), json, html, or any ESLint formatter
  --max-warnings <n>     fail if there are more than n warnings
  --engine <name>        auto (default), classic or native; also for "explain"
  --run-external-code    run the contentMappers of a tsconfig; also for "explain"
  --no-cache             lint every file, changed or not
  --pass-on-unpruned-suppressions
                         do not fail for bulk suppressions that no longer occur

Switching
  --write                make the edits, and not only show them
  --undo                 take them back
  --manager <name>       npm, pnpm, yarn or bun, if the project does not show which

Migrating
  --write                write eslint.config.mjs, unless there is an ESLint config already
  --comments             with --write, also rewrite tslint:disable comments

  --help, --version

Exit code: 0 if there are no errors, 1 if there are, 2 if the command could not run.
`;

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<Options extends Flags> = ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>>;

export function readFlags<Options extends Flags>(args: string[], options: Options): Parsed<Options> {
  try {
    // `--max-warnings -1` is how ESLint spells "no limit", and would be read as two flags.
    const joined = args.flatMap((arg, index) =>
      arg === '-1' && args[index - 1] === '--max-warnings'
        ? []
        : [arg === '--max-warnings' && args[index + 1] === '-1' ? `${arg}=-1` : arg],
    );
    return parseArgs({ args: joined, options, allowPositionals: true });
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.(?:\s|$)/);
    throw new UsageError(`${reason}. Run \`typeward --help\` for the options.`);
  }
}

export function readEngine(value: string | undefined): { engine?: string } {
  if (value === undefined) return {};
  if (['auto', 'classic', 'native'].includes(value)) return { engine: value };
  throw new UsageError(`--engine is ${JSON.stringify(value)}. Use auto, classic or native.`);
}
