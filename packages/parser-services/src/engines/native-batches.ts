/*
 * A round trip to the native compiler costs several times what a typical answer does. So tasks that ask independent
 * questions are run side by side: one that lacks an answer is broken off, the questions of all that were are sent in one
 * request, and they are run again from the start. Many tasks take turns in two lanes, so that one lane runs while the
 * compiler answers the other.
 */
import type { Connection, Request } from './native-connection';

type Task = () => void;

/** Thrown to break a task off. It is no Error, since taking a stack would cost more than the round trip. */
const POSTPONED = Symbol('postponed');

/** Running a task again has a price too, which few questions do not repay. So has a second lane. */
export const BATCH_LIMITS = { fewestTasks: 3, fewestForTwoLanes: 48, mostRounds: 20 };

/** Beyond this, a larger batch saves no round trip worth the memory that it takes. */
const MOST_TASKS = 3000;

let isPostponing = false;
let isInFlight = false;
let answers: Map<string, unknown> | undefined;
let wanted = new Map<Connection, Map<string, Request>>();

/** Answers a question of the API from the batches of the running tasks, or else by asking. */
export function answerInBatches(connection: Connection, request: Request): unknown {
  if (!answers) return connection.ask(request);
  const key = keyOf(request);
  const answer = answers.get(key);
  if (answer !== undefined) return answer;
  if (!isPostponing) return connection.ask(request);
  let requests = wanted.get(connection);
  if (!requests) wanted.set(connection, (requests = new Map()));
  requests.set(key, request);
  throw POSTPONED as unknown;
}

/** To be called before any request that is not batched. The connection takes one at a time. */
export function waitForTurn(): void {
  if (isInFlight) throw POSTPONED as unknown;
}

/** Several times cheaper than the JSON of the whole request. */
function keyOf({ method, params }: Request): string {
  let key = method;
  for (const name in params) {
    const value = params[name] as string | number | object;
    key += `\0${name}${typeof value === 'object' ? JSON.stringify(value) : value}`;
  }
  return key;
}

/** Within a task of `runInBatches`, runs a step that must not be broken off. */
export function withoutBatches<Result>(step: () => Result): Result {
  waitForTurn();
  const outer = [answers, isPostponing, wanted] as const;
  [answers, isPostponing, wanted] = [undefined, false, new Map()];
  try {
    return step();
  } finally {
    [answers, isPostponing, wanted] = outer;
  }
}

/** Gives the tasks that were broken off. */
function attempt(tasks: readonly Task[]): Task[] {
  return tasks.filter(task => {
    try {
      task();
      return false;
    } catch (thrown) {
      if (thrown === POSTPONED) return true;
      throw thrown;
    }
  });
}

/** Gets the wanted answers, and meanwhile attempts other tasks. Gives those of them that were broken off. */
function fetchWanted(into: Map<string, unknown>, others: readonly Task[]): Task[] {
  const batches = wanted;
  wanted = new Map();
  let left: Task[] | undefined;
  const meanwhile = (): void => {
    isInFlight = true;
    try {
      left ??= attempt(others);
    } finally {
      isInFlight = false;
    }
  };
  for (const [connection, requests] of batches) {
    const open = [...requests].filter(([key]) => !into.has(key));
    const results = connection.askAll(
      open.map(([, request]) => request),
      meanwhile,
    );
    // Asking again one by one gives the error to the task that is concerned.
    if (results) open.forEach(([key], index) => into.set(key, results[index] ?? null));
    else isPostponing = false;
  }
  return left ?? attempt(others);
}

/**
 * Runs tasks that ask about types, in as few round trips as it can. On the native engine a task may be broken off at any
 * question, by an exception that it must not catch, and be run again later. On the classic engine each runs once, in
 * order.
 */
export function runInBatches(tasks: readonly Task[]): void {
  for (let start = 0; start < tasks.length; start += MOST_TASKS) runTogether(tasks.slice(start, start + MOST_TASKS));
}

function runTogether(tasks: readonly Task[]): void {
  withoutBatches(() => {
    const known = (answers = new Map<string, unknown>());
    isPostponing = true;
    const { fewestTasks, fewestForTwoLanes, mostRounds } = BATCH_LIMITS;
    const half = tasks.length >> 1;
    let waiting = attempt(tasks.slice(0, half));
    let ready = tasks.slice(half);
    for (let round = 1; waiting.length + ready.length > 0; round += waiting.length > 0 ? 0.5 : 1) {
      if (waiting.length + ready.length < fewestForTwoLanes || round > mostRounds) {
        [waiting, ready] = [[...waiting, ...attempt(ready)], []];
      }
      [waiting, ready] = [fetchWanted(known, ready), waiting];
      isPostponing &&= waiting.length + ready.length >= fewestTasks && round < mostRounds;
    }
  });
}
