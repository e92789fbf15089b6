import fs from 'node:fs';
import path from 'node:path';
import parser, { type ParserOptions } from '@typeward/parser';
import { getTypeServices } from '@typeward/parser-services';
import type * as eslint from 'eslint';
import type { Linter, Rule } from 'eslint';
import { componentLanguage } from './components';
import { blameConfig, configFor, namedConfig } from './config-files';
import { describePlace } from './describe-place';
import { loadEslint } from './eslint-setup';
import { readEngine, readFlags, UsageError } from './usage';

export async function explain(args: string[]): Promise<number> {
  const { values, positionals } = readFlags(args, {
    engine: { type: 'string' },
    'run-external-code': { type: 'boolean' },
    config: { type: 'string', short: 'c' },
  });
  const [, name, line, column] = (positionals.length === 1 && /^(.+):(\d+):(\d+)$/s.exec(positionals[0] ?? '')) || [];
  if (name === undefined) throw new UsageError('Give one place, as in `typeward explain src/index.ts:12:5`.');
  const file = path.resolve(name);
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`${name} is not a file. Check the path.`);

  const library = loadEslint();
  const config = await configOf(library, file, namedConfig(values.config));
  const language = config?.languageOptions ?? (await componentLanguage(path.extname(file)));
  const parserOptions = {
    ...(language?.parserOptions as ParserOptions),
    ...readEngine(values.engine),
    ...(values['run-external-code'] && { runExternalCode: true }),
    warnOnUnresolvedImports: false,
  };
  // A component needs the parser that the project has for it.
  const isScript = /\.(?:[cm]?[jt]s|[jt]sx)$/.test(file);
  const languageOptions = { parser: (!isScript && language?.parser) || parser, parserOptions };

  let lines: string[] | undefined;
  const rule: Rule.RuleModule = {
    create: context => ({
      Program() {
        const { sourceCode } = context;
        const position = { line: Number(line), column: Number(column) - 1 };
        const isInside = position.column >= 0 && position.column < (sourceCode.lines[position.line - 1]?.length ?? 0);
        const node = isInside && sourceCode.getNodeByRangeIndex(sourceCode.getIndexFromLoc(position));
        if (node && node.type !== 'Program') lines = describePlace(getTypeServices(context), node, sourceCode);
      },
    }),
  };
  const [problem] = new library.Linter({ cwd: path.parse(file).root }).verify(
    fs.readFileSync(file, 'utf8'),
    [
      { ignores: ['!**/node_modules/'] },
      {
        files: [`**/*${path.extname(file)}`],
        languageOptions,
        plugins: { explain: { rules: { rule } } },
        rules: { 'explain/rule': 'error' },
      },
    ],
    { filename: file, allowInlineConfig: false },
  );
  if (problem?.fatal) throw new UsageError(`${name}:${problem.line}:${problem.column}: ${problem.message}`);
  if (!lines) throw new UsageError(`${name} has no code at line ${line}, column ${column}. Both count from 1.`);
  process.stdout.write(`${lines.join('\n')}\n`);
  return 0;
}

async function configOf(
  library: typeof eslint,
  file: string,
  named: string | undefined,
): Promise<Linter.Config | undefined> {
  const config = named ?? configFor('.') ?? configFor(file);
  if (config === undefined) return undefined;
  const options = named === undefined ? { cwd: path.dirname(config) } : { overrideConfigFile: named };
  try {
    return (await new library.ESLint(options).calculateConfigForFile(file)) as Linter.Config | undefined;
  } catch (error) {
    throw await blameConfig(library, [...new Set([config, named ?? configFor(file) ?? config])], error);
  }
}
