import fs from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { loadFromEslint } from './eslint-setup';
import { shortPath } from './file-paths';
import { UsageError } from './usage';

/** ESLint's API cannot tell of unused suppressions, and has the others only in its newest versions. Its command uses this. */
interface Service {
  load(): Promise<unknown>;
  applySuppressions(
    results: ESLint.LintResult[],
    suppressions: unknown,
  ): { results: ESLint.LintResult[]; unused: object };
}

interface ServiceModule {
  readonly SuppressionsService: new (options: { filePath: string; cwd: string }) => Service;
}

export const suppressionsIn = (folder: string): string => path.join(folder, 'eslint-suppressions.json');

/** Applies the bulk suppressions of a folder, as `eslint` does that is run there. */
export async function applySuppressions(
  folder: string,
  results: ESLint.LintResult[],
): Promise<{ results: ESLint.LintResult[]; hasUnused: boolean }> {
  const filePath = suppressionsIn(folder);
  const module =
    fs.existsSync(filePath) && (loadFromEslint('services/suppressions-service.js') as ServiceModule | undefined);
  if (!module) return { results, hasUnused: false };
  const service = new module.SuppressionsService({ filePath, cwd: folder });
  const suppressions = await service.load().catch(() => {
    throw new UsageError(
      `${shortPath(filePath)} is not valid JSON. Mend it, or delete it and run \`eslint --suppress-all\`.`,
    );
  });
  const applied = service.applySuppressions(results, suppressions);
  return { results: applied.results, hasUnused: Object.keys(applied.unused).length > 0 };
}

/** Undoes what the option `applySuppressions` did to a result, which is needed only to hold back fixes. */
export function withSuppressedReports(result: ESLint.LintResult): ESLint.LintResult {
  const inBulk = result.suppressedMessages.filter(({ suppressions }) =>
    suppressions.some(({ kind }) => kind === 'file'),
  );
  if (inBulk.length === 0) return result;
  const messages = [...result.messages, ...inBulk.map(({ suppressions: _suppressions, ...message }) => message)];
  return {
    ...result,
    messages: messages.sort((one, other) => one.line - other.line || one.column - other.column),
    suppressedMessages: result.suppressedMessages.filter(message => !inBulk.includes(message)),
  };
}
