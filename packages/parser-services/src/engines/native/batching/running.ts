import { Batch, POSTPONED } from './batch';
import type { Connection, Request } from './connection';
import type { ListQuestion } from './wants';

/** Beyond this, a larger batch saves no round trip worth the memory that it takes. */
const MOST_TASKS = 3000;

let running: Batch | undefined;

/** Answers a question of the API from the batch of the running task, or else by asking. */
export function answerInBatches(connection: Connection, request: Request): unknown {
  const answer = running ? running.answer(connection, request) : connection.ask(request);
  // The batch does not throw this itself: the V8 of Node 20 never compiles a larger function that often ends so.
  if (answer === POSTPONED) throw POSTPONED as unknown;
  return answer;
}

/** Breaks the running task off until its batch has asked about an item. If it returns, the caller has to ask. */
export function awaitInBatches<Item>(question: ListQuestion<Item>, item: Item): void {
  if (running?.wantItem(question, item)) throw POSTPONED as unknown;
}

/** Computes and stores a value, in such a way that a batch can resume it by itself. */
export function computeInBatches<Key, Value>(memo: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (running) return running.compute(memo, key, compute) as Value;
  const value = compute();
  memo.set(key, value);
  return value;
}

/** A short list is better left to the running batch, in which other tasks share its round trips. */
export function askAheadInBatches<Item>(items: readonly Item[], ask: (item: Item) => unknown): void {
  if (items.length >= (running?.mayPostpone ? 8 : 3)) runInBatches(items.map(item => () => void ask(item)));
}

/** To be called before any request that is not batched. The connection takes one at a time. */
export function waitForTurn(): void {
  running?.waitForTurn();
}

/** Within a task of `runInBatches`, runs a step that must not be broken off. */
export function withoutBatches<Result>(step: () => Result): Result {
  return within(undefined, step);
}

/**
 * Runs tasks that ask about types, in as few round trips as it can. On the native engine a task may be broken off at any
 * question, by an exception that it must not catch, and be run again later. On the classic engine each runs once, in
 * order.
 */
export function runInBatches(tasks: readonly (() => void)[]): void {
  for (let start = 0; start < tasks.length; start += MOST_TASKS) {
    const batch = new Batch();
    within(batch, () => batch.run(tasks.slice(start, start + MOST_TASKS)));
  }
}

function within<Result>(batch: Batch | undefined, step: () => Result): Result {
  waitForTurn();
  const outer = running;
  running = batch;
  try {
    return step();
  } finally {
    running = outer;
  }
}
