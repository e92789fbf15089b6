import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { editedTexts } from '../../../packages/rule-tester/src/lint';
import { OwnRuleTester, type RuleTraits } from './own-tester';

interface KnownCase {
  readonly id: string;
  readonly why: string;
  readonly options: unknown[];
  readonly files: Record<string, string> & { 'case.ts': string };
  readonly links?: Record<string, string>;
  readonly types?: string[];
  /** The line on which each report starts. The answers are model-labelled. */
  readonly expect: number[];
  /** A report on one of these is allowed, and not required. */
  readonly optionalLines?: number[];
  readonly neverAfterFix?: string;
  /** As in `RuleCase`. */
  readonly differs?: string | string[];
}

const CASES = path.join(__dirname, '../../../packages/eslint-plugin/test/cases');

/** Tests a rule against `packages/eslint-plugin/test/cases/<name>.json`, in all the ways of `testRule`. */
export function testKnownCases(name: string, rule: object, traits: RuleTraits = {}): void {
  const cases = JSON.parse(fs.readFileSync(path.join(CASES, `${name}.json`), 'utf8')) as KnownCase[];

  describe(`${name} on cases with known answers`, () => {
    it.for(cases)('$id', known => {
      const { links = {}, types = [], options, optionalLines = [], neverAfterFix, differs } = known;
      const { 'case.ts': text, ...others } = known.files;
      const testCase = {
        code: text,
        options,
        differs,
        files: { 'package.json': '{"name":"case"}', ...others },
        links,
        packages: types.includes('node') ? ['@types/node'] : [],
        compilerOptions: { lib: ['esnext', 'dom'], types },
      };
      const required = (lines: number[]): number[] => lines.filter(line => !optionalLines.includes(line));
      new OwnRuleTester(traits).test(name, rule, testCase, ({ linted }) => {
        expect(required(linted.messages.map(({ line }) => line)), known.why).toEqual(required(known.expect));
        if (!neverAfterFix) return;
        for (const result of editedTexts(text, linted.messages)) expect(result).not.toMatch(new RegExp(neverAfterFix));
      });
    });
  });
}
