import assert from 'node:assert';
import { getDiagnostics } from '@typeward/parser-services';
import type { Rule } from 'eslint';
import { editedTexts, type Linted, type LintRequest, lintWithRule } from './lint';

const compileErrors: Rule.RuleModule = {
  create: context => ({
    Program(node) {
      for (const { code, message } of getDiagnostics(context))
        context.report({ node, message: `TS${code}: ${message}` });
    },
  }),
};

/** Fails if a fix or a suggestion leaves a text that does not parse, or that has more compile errors than it had. */
export function assertStillCompiles(request: LintRequest, linted: Linted): void {
  const errorsIn = (text: string): string[] =>
    lintWithRule({ ...request, text, rule: compileErrors, options: [] }).messages.map(({ message }) => message);
  const edited = new Set([...editedTexts(request.text, linted.messages), linted.output()]);
  edited.delete(request.text);
  const before = edited.size > 0 ? errorsIn(request.text) : [];
  for (const text of edited) {
    const after = errorsIn(text);
    // An error that was there may turn into another, as when a type in it changes.
    if (after.length <= before.length) continue;
    assert.fail(`An edit breaks the build (${after.find(error => !before.includes(error)) ?? after[0]}):\n${text}`);
  }
}
