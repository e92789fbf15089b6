import type * as nativeAst from '@typescript/native/ast';
import type * as native from '@typescript/native/sync';
import type { Checker } from '@typeward/type-utils';
import { noteIfPanic } from '../../crashes/checker-faults';
import type { Connection, Request } from './batching/connection';

/** What we do with a child process, beyond calling its API. */
export interface Link {
  readonly connection: Connection;
  /** Sends requests, and may leave reading their answers to `finish`. If any fails, all are dropped. */
  start(requests: readonly Request[], use: (answers: readonly unknown[]) => void): void;
  /** To be called before anything that the answers to started requests could change. */
  finish(): void;
  /** Whether started requests are still to be finished. They were then sent since the event loop last turned. */
  isBusy(): boolean;
  /** May make the API forget a tree, which it otherwise keeps for as long as its snapshot. */
  releaseTree(tree: nativeAst.SourceFile): void;
  /** A Checker whose questions fail with an explained error. */
  explaining(checker: Checker): Checker;
}

/** Starts questions that take one request each, as the client's `gen` forms give them. */
export function startAll<Answer>(
  link: Link,
  askings: readonly Generator<unknown, Answer, never>[],
  use?: (answers: Answer[]) => void,
): void {
  const requests = askings.map(asking => asking.next().value as Request);
  link.start(requests, results => {
    const answers = askings.map((asking, at) => asking.next(results[at] as never).value as Answer);
    use?.(answers);
  });
}

/** Turns a failed request into the error to throw. */
export type Explain = (cause: unknown) => unknown;

/** With the public API alone, the forecast and the types of nodes are asked for together, and every other question by itself. */
export function publicLink(api: native.API, explain: Explain): Link {
  const send = (requests: readonly Request[]): unknown[] =>
    api.batch(...(requests.map(relay) as unknown as Parameters<native.API['batch']>));
  const explained =
    (ask: (...parameters: unknown[]) => unknown): typeof ask =>
    (...parameters) => {
      try {
        return ask(...parameters);
      } catch (cause) {
        throw explain(cause);
      }
    };
  function askAll(requests: readonly Request[]): unknown[] | undefined {
    try {
      return send(requests);
    } catch (error) {
      noteIfPanic(error);
      return undefined;
    }
  }
  return {
    connection: { ask: request => send([request])[0], askAll },
    start(requests, use) {
      const answers = askAll(requests);
      if (answers) use(answers);
    },
    finish: () => undefined,
    isBusy: () => false,
    releaseTree: () => undefined,
    explaining: checker =>
      Object.fromEntries(
        Object.entries(checker).map(([name, ask]) => [name, explained(ask as () => unknown)]),
      ) as unknown as Checker,
  };
}

function* relay(request: Request): Generator<Request, unknown, unknown> {
  return yield request;
}
