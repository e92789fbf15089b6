import { relative } from 'node:path';
import { isHelperThread, openMailbox } from '../threads';
import type { FailedImport } from './failed-imports';
import { mendFor } from './mends';

const MOST_NAMED = 5;

/** By linted file, from its latest lint or cached result. */
const met = new Map<string, readonly FailedImport[]>();
const mailbox = openMailbox<[string, readonly FailedImport[]]>('failed imports', message => {
  keep(...message);
});

function keep(file: string, imports: readonly FailedImport[]): void {
  if (imports.length > 0) met.set(file, imports);
  else met.delete(file);
}

/** Sets the failed imports that the result of a file rests on. */
export function setFailedImports(file: string, imports: readonly FailedImport[]): void {
  keep(file, imports);
  mailbox.send([file, imports]);
}

/** The warning for all lints since the last call, if there is cause for one. */
export function takeBlindWarning(): string | undefined {
  mailbox.collect();
  const byKey = new Map([...met.values()].flat().map(failed => [`${failed.file}\0${failed.name}`, failed]));
  met.clear();
  const all = [...byKey.keys()].sort().flatMap(key => byKey.get(key) ?? []);
  if (all.length === 0) return undefined;
  // One place for each name tells more than five for the first.
  const firsts = new Map(all.toReversed().map(failed => [failed.name, failed]));
  const named = [...new Set([...all.filter(failed => firsts.get(failed.name) === failed), ...all])].slice(
    0,
    MOST_NAMED,
  );
  const lines = [
    `typeward: warning: ${all.length} ${all.length === 1 ? 'import' : 'imports'} did not resolve, so rules took what comes from there for \`any\`, and may have missed faults.`,
    ...named.map(failed => `  '${failed.name}' in ${relative('.', failed.file)}: ${mendFor(failed)}`),
    ...(all.length > named.length ? [`  and ${all.length - named.length} more`] : []),
    'To silence this, set `warnOnUnresolvedImports: false` in parserOptions.',
  ];
  return lines.map(line => line.replace(/\p{Cc}/gu, '?')).join('\n');
}

// ESLint does not say when a run is over.
if (!isHelperThread) {
  process.on('exit', () => {
    const warning = takeBlindWarning();
    if (warning) process.stderr.write(`${warning}\n`);
  });
}
