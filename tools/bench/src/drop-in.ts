import fs from 'node:fs';
import path from 'node:path';
import js from '@eslint/js';
import parser from '@typeward/parser';
import { ESLint, type Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { type Parsed, parserDifferences } from '../../testing/src/parser-differences';
import { corpusFolder } from './corpora';
import { type Plan, printTable } from './measure';
import { missingFrom } from './reports';

const peer = tseslint.parser as unknown as { parseForESLint(text: string, options: object): Parsed };

function report(title: string, rows: string[][], differences: readonly string[]): void {
  printTable(title, ['Sources', 'Compared', 'Differences'], rows);
  for (const difference of differences.slice(0, 40)) console.log(difference.slice(0, 300));
  if (differences.length > 0) process.exitCode = 1;
}

/** Trees, tokens, comments, scopes and node maps against the peer's parser. */
export function trees({ corpora }: Plan): void {
  const differences: string[] = [];
  const rows = corpora.map(corpus => {
    const source = path.join(corpusFolder(corpus), 'src');
    const files = fs.readdirSync(source, { recursive: true, encoding: 'utf8' }).filter(file => file.endsWith('.ts'));
    const found = files.flatMap(file => {
      const text = fs.readFileSync(path.join(source, file), 'utf8');
      const options = { filePath: path.join(source, file), sourceType: 'module', project: false } as const;
      const [ours, theirs] = [parser.parseForESLint(text, options), peer.parseForESLint(text, options)];
      return parserDifferences(text, ours, theirs, kind => ts.SyntaxKind[kind] ?? '').map(
        difference => `${file}: ${difference}`,
      );
    });
    differences.push(...found);
    return [corpus, `${files.length} files`, `${found.length}`];
  });
  report('Trees against the peer’s parser', rows, differences);
}

/** Every rule of the peer, and ESLint's recommended ones, on each parser: the messages, fixes and suggestions. */
export async function foreignRules({ corpora }: Plan): Promise<void> {
  const differences: string[] = [];
  const rows: string[][] = [];
  for (const corpus of corpora) {
    const cwd = corpusFolder(corpus);
    const lintWith = async (chosen: Linter.Parser): Promise<string[]> => {
      const languageOptions = { parser: chosen, parserOptions: { project: 'tsconfig.json', tsconfigRootDir: cwd } };
      const overrideConfig = [js.configs.recommended, ...tseslint.configs.all, { languageOptions }] as Linter.Config[];
      const results = await new ESLint({
        cwd,
        overrideConfigFile: true,
        overrideConfig,
        allowInlineConfig: false,
      }).lintFiles('src/**/*.ts');
      return results.flatMap(({ filePath, messages }) =>
        messages.map(message => `${path.relative(cwd, filePath)} ${JSON.stringify(message)}`),
      );
    };
    const theirs = await lintWith(tseslint.parser);
    const ours = await lintWith(parser);
    parser.clearCaches();
    const found = [
      ...missingFrom(ours, theirs).map(line => `only ours: ${line}`),
      ...missingFrom(theirs, ours).map(line => `only peer: ${line}`),
    ];
    differences.push(...found);
    rows.push([corpus, `${theirs.length} reports`, `${found.length}`]);
  }
  report('Other plugins’ rules on both parsers', rows, differences);
}
