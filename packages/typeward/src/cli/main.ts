import manifest from '../../package.json';
import { HELP } from './usage';

/** Errors whose message says it all. */
const EXPLAINED = new Set(['UsageError', 'TypewardError', 'MigrationError', 'SpecifierError']);

/** Runs the command, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const asks = (...names: string[]): boolean => names.some(name => flags.includes(name));
  if (asks('--help', '-h', '--version', '-v')) {
    process.stdout.write(asks('--help', '-h') ? HELP : `${manifest.version}\n`);
    return 0;
  }
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    const [command, ...rest] = args;
    if (command === 'explain') return await (await import('./explain')).explain(rest);
    if (command === 'switch') return (await import('./switch')).runSwitch(rest);
    if (command === 'migrate') return await (await import('./migrate')).runMigration(rest);
    return await (await import('./lint')).lint(args);
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    // ESLint gives a template to the errors that are the user's to mend.
    const isExplained =
      EXPLAINED.has(error.name) ||
      'messageTemplate' in error ||
      /^(?:Config|Key "|Error while loading rule)/.test(error.message);
    const text = isExplained
      ? error.message.replace(/\nOccurred while linting [^]*/, '')
      : (error.stack ?? error.message);
    process.stderr.write(`typeward: ${text}\n`);
    return 2;
  }
}
