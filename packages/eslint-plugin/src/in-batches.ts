import { perFile, runInBatches } from '@typeward/parser-services';
import type { TSESLint } from '@typescript-eslint/utils';

type Context<MessageId extends string, Options extends readonly unknown[]> = Readonly<
  TSESLint.RuleContext<MessageId, Options>
>;
type Create<MessageId extends string, Options extends readonly unknown[]> = (
  context: Context<MessageId, Options>,
) => TSESLint.RuleListener;

/** The calls that all such rules have put off in a file. */
const queueOf = perFile((): (() => void)[] => []);

/**
 * Puts the calls of a rule's listeners off to the end of the file, where their questions go to the compiler together.
 * A call may be broken off at any question and made again, so it must leave nothing half done: see `runInBatches`.
 */
export function inBatches<MessageId extends string, Options extends readonly unknown[]>(
  create: Create<MessageId, Options>,
): Create<MessageId, Options> {
  return context => {
    const queue = queueOf(context);
    const reports: TSESLint.ReportDescriptor<MessageId>[] = [];
    /** How many of the reports come from calls that ran to their end. */
    let settled = 0;
    const report = (descriptor: (typeof reports)[number]): void => void reports.push(descriptor);
    // ESLint's context has a new prototype for each file, which makes every read of a member slow.
    const { cwd, filename, id, languageOptions, options, physicalFilename, settings, sourceCode } = context;
    const flat = { cwd, filename, id, languageOptions, options, physicalFilename, report, settings, sourceCode };
    const listeners = create(flat as typeof context);

    const queued: Record<string, (node: unknown) => void> = {};
    for (const [selector, listener] of Object.entries(listeners as typeof queued)) {
      queued[selector] = node => {
        queue.push(() => {
          if (reports.length > settled) reports.length = settled;
          listener(node);
          settled = reports.length;
        });
      };
    }
    queued['Program:exit'] = () => {
      runInBatches(queue.splice(0));
      for (const descriptor of reports) context.report(descriptor);
    };
    return queued;
  };
}
