import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { caseProject } from './case-project';
import { editedTexts, expectToStillCompile } from './edits';
import { ENGINES, lintText } from './lint';

interface KnownCase {
  readonly id: string;
  readonly why: string;
  readonly rule: string;
  readonly options: unknown[];
  readonly files: Record<string, string> & { 'case.ts': string };
  readonly links?: Record<string, string>;
  readonly types?: string[];
  /** The line on which each report starts. The answers are model-labelled. */
  readonly expect: number[];
  readonly neverAfterFix?: string;
}

const CASES = path.join(__dirname, '../../../packages/eslint-plugin/test/cases');

/** Tests a rule, on both engines, against its cases in `packages/eslint-plugin/test/cases`. */
export function testKnownCases(name: string, rule: object): void {
  const cases = fs
    .readdirSync(CASES)
    .flatMap(file => JSON.parse(fs.readFileSync(path.join(CASES, file), 'utf8')) as KnownCase[])
    .filter(known => known.rule === name);

  describe(`${name} on cases with known answers`, () => {
    it.for(cases)('$id', ({ files, links = {}, types = [], options, why, expect: lines, neverAfterFix }) => {
      const project = caseProject({
        files: { 'package.json': '{"name":"case"}', ...files },
        links,
        packages: types.includes('node') ? ['@types/node'] : [],
        compilerOptions: { lib: ['esnext', 'dom'], types },
      });
      const text = files['case.ts'];
      const edited = ENGINES.flatMap(engine => {
        const { messages } = lintText({ file: project.file, text, rule, options, parserOptions: { engine } });
        expect(
          messages.map(({ line }) => line),
          `${why} (${engine})`,
        ).toEqual(lines);
        return editedTexts(text, messages);
      });
      expectToStillCompile(project, text, edited);
      if (neverAfterFix) for (const result of edited) expect(result).not.toMatch(new RegExp(neverAfterFix));
    });
  });
}
