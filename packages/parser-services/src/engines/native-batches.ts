/*
 * A round trip to the native compiler costs several times what a typical answer does. So tasks that ask independent
 * questions are run side by side: one that lacks an answer is broken off, the questions of all that were are sent in one
 * request, and they are run again from the start.
 */
import type * as native from '@typescript/native/sync';

interface Request {
  readonly method: string;
  readonly params: unknown;
}

/** The API's connection. It is not public, so without these members every question is simply asked by itself. */
interface Client {
  apiRequest(method: string, params: unknown): unknown;
  batchRequests(requests: Request[]): { responses: { result?: unknown; error?: string }[] };
}

/** Thrown to break a task off. It is no Error, since taking a stack would cost more than the round trip. */
const POSTPONED = Symbol('postponed');

/** Running a task again has a price too, which few questions do not repay. */
export const BATCH_LIMITS = { fewestTasks: 4, mostRounds: 12 };

let isPostponing = false;
let answers: Map<string, unknown> | undefined;
const wanted = new Map<Client, Map<string, Request>>();

/** @param explain Turns a failed request into the error to throw. */
export function enableBatches(api: native.API, explain: (cause: unknown) => unknown): void {
  const { client } = api as unknown as { client?: Partial<Client> };
  if (typeof client?.apiRequest !== 'function' || typeof client.batchRequests !== 'function') return;
  const send = client.apiRequest.bind(client);
  const ask: Client['apiRequest'] = (method, params) => {
    try {
      return send(method, params);
    } catch (cause) {
      throw explain(cause);
    }
  };
  client.apiRequest = (method, params) => {
    if (!answers || method === 'batchRequests') return ask(method, params);
    const key = method + JSON.stringify(params);
    const answer = answers.get(key);
    if (answer !== undefined) return answer;
    if (!isPostponing) return ask(method, params);
    let requests = wanted.get(client as Client);
    if (!requests) wanted.set(client as Client, (requests = new Map()));
    requests.set(key, { method, params });
    throw POSTPONED as unknown;
  };
}

/** Within a task of `runInBatches`, runs a step that must not be broken off. */
export function withoutBatches<Result>(step: () => Result): Result {
  const outer = [answers, isPostponing] as const;
  [answers, isPostponing] = [undefined, false];
  try {
    return step();
  } finally {
    [answers, isPostponing] = outer;
  }
}

/** Whether every answer came. If not, asking again one by one gives the error to the task that is concerned. */
function fetchWanted(into: Map<string, unknown>): boolean {
  try {
    return [...wanted].every(([client, requests]) => {
      const { responses } = client.batchRequests([...requests.values()]);
      [...requests.keys()].forEach((key, index) =>
        into.set(key, responses[index]?.error ? undefined : (responses[index]?.result ?? null)),
      );
      return responses.every(({ error }) => !error);
    });
  } catch {
    return false;
  } finally {
    wanted.clear();
  }
}

/**
 * Runs tasks that ask about types, in as few round trips as it can. On the native engine a task may be broken off at any
 * question, by an exception that it must not catch, and be run again later. On the classic engine each runs once, in
 * order.
 */
export function runInBatches(tasks: readonly (() => void)[]): void {
  withoutBatches(() => {
    const known = (answers = new Map<string, unknown>());
    let pending = tasks;
    isPostponing = true;
    for (let round = 1; pending.length > 0; round++) {
      wanted.clear();
      pending = pending.filter(task => {
        try {
          task();
          return false;
        } catch (thrown) {
          if (thrown === POSTPONED) return true;
          throw thrown;
        }
      });
      isPostponing =
        fetchWanted(known) && pending.length >= BATCH_LIMITS.fewestTasks && round < BATCH_LIMITS.mostRounds;
    }
  });
}
