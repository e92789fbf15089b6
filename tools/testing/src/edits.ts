import type { Linter, Rule } from 'eslint';
import { expect } from 'vitest';
import { compileErrors } from './compile';

export function applyFix(text: string, { range: [start, end], text: replacement }: Rule.Fix): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** The text after each single fix and each suggestion. */
export function editedTexts(text: string, messages: readonly Linter.LintMessage[]): string[] {
  const fixes = messages.flatMap(({ fix, suggestions = [] }) => [fix, ...suggestions.map(offer => offer.fix)]);
  return fixes.flatMap(fix => (fix ? [applyFix(text, fix)] : []));
}

/** No edit may make compiling code fail to compile. */
export function expectToStillCompile(
  { configFile, file }: { configFile: string; file: string },
  text: string,
  edited: readonly string[],
): void {
  for (const result of new Set(edited)) {
    const errors = result === text ? [] : compileErrors(configFile, file, result);
    if (errors.length > 0 && compileErrors(configFile, file, text).length > 0) return;
    expect(errors, `this no longer compiles:\n${result}`).toEqual([]);
  }
}
