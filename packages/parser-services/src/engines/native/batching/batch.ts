/*
 * A round trip to the native compiler costs several times what a typical answer does. So tasks that ask independent
 * questions are run side by side: one that lacks an answer is broken off, the questions of all that were are sent in one
 * request, and they are run again.
 *
 * Many tasks need the same remembered value, such as whether one type is a thenable. When the computing of one is broken
 * off, it becomes a job of its own, and the tasks rest until that has finished.
 */
import { asker, countQuestion } from '../traffic';
import type { Connection, Request } from './connection';
import { keyOf, type ListQuestion, Wants } from './wants';

/** Thrown to break a job off. It is no Error, since taking a stack would cost more than the round trip. */
export const POSTPONED = Symbol('postponed');

/** Running a job again has a price too, which few questions do not repay. So has a second lane. */
export const BATCH_LIMITS = { fewestJobs: 2, fewestForTwoLanes: 48, mostAttempts: 20 };

type Memo = Map<unknown, unknown>;

/** A task, or the computing of one remembered value. */
class Job {
  readonly run: () => unknown;
  /** Where the result goes. */
  readonly memo: Memo | undefined;
  readonly key: unknown;
  readonly rule = asker.rule;
  attempts = 0;
  isDone = false;
  waiters: Job[] | undefined;

  constructor(run: () => unknown, memo?: Memo, key?: unknown) {
    this.run = run;
    this.memo = memo;
    this.key = key;
  }
}

export class Batch {
  readonly #answers = new Map<string, unknown>();
  #wanted = new Map<Connection, Wants>();
  #ready: Job[] = [];
  /** These wait for what is wanted. */
  #blocked: Job[] = [];
  /** The values that the running job is in the middle of computing, outermost first. */
  readonly #open: Job[] = [];
  readonly #unfinished = new Map<Memo, Map<unknown, Job>>();
  /** The unfinished value that the running job was broken off at. */
  #awaited: Job | undefined;
  #mayPostpone = false;
  #isInFlight = false;
  #hasFailed = false;

  get mayPostpone(): boolean {
    return this.#mayPostpone;
  }

  run(tasks: readonly (() => void)[]): void {
    const jobs = tasks.map(task => new Job(task));
    this.#ready = [...jobs];
    while (this.#ready.length + this.#blocked.length > 0) {
      // With many jobs, half of them run while the compiler answers the other half.
      const { length } = this.#ready;
      const isTwoLanes = length + this.#blocked.length >= BATCH_LIMITS.fewestForTwoLanes;
      const later = this.#ready.splice(isTwoLanes ? Math.max(0, (length - this.#blocked.length) >> 1) : length);
      this.#attemptReady();
      this.#ready = later;
      this.#fetchWanted();
    }
    // Values that need each other would wait for ever.
    this.#mayPostpone = false;
    for (const job of jobs) if (!job.isDone) job.run();
  }

  /** `POSTPONED` if the running job is to be broken off. */
  answer(connection: Connection, request: Request): unknown {
    const key = keyOf(request);
    const answer = this.#answers.get(key);
    if (answer !== undefined) return answer;
    if (!this.#mayPostpone) return connection.ask(request);
    const { requests } = this.#wantsOf(connection);
    if (!requests.has(key)) countQuestion(request.method, false);
    requests.set(key, request);
    return POSTPONED;
  }

  /** Tells whether the running job is to be broken off, to wait for an item of a list. */
  wantItem(question: ListQuestion<unknown>, item: unknown): boolean {
    if (this.#mayPostpone) this.#wantsOf(question.connection).addItem(question, item);
    return this.#mayPostpone;
  }

  compute(memo: Memo, key: unknown, compute: () => unknown): unknown {
    this.#awaited = this.#mayPostpone ? this.#unfinished.get(memo)?.get(key) : undefined;
    if (this.#awaited) throw POSTPONED as unknown;
    const depth = this.#open.push(new Job(compute, memo, key));
    const value = compute();
    while (this.#open.length >= depth) this.#open.pop();
    memo.set(key, value);
    return value;
  }

  waitForTurn(): void {
    if (this.#isInFlight) throw POSTPONED as unknown;
  }

  #wantsOf(connection: Connection): Wants {
    let wants = this.#wanted.get(connection);
    if (!wants) this.#wanted.set(connection, (wants = new Wants()));
    return wants;
  }

  /** Also attempts those that become ready meanwhile. */
  #attemptReady(): void {
    const ready = this.#ready;
    const { fewestJobs, mostAttempts } = BATCH_LIMITS;
    for (let next = 0; next < ready.length; next++) {
      const job = ready[next] as Job;
      const isAmongMany = this.#isInFlight || ready.length - next + this.#blocked.length >= fewestJobs;
      this.#mayPostpone = isAmongMany && !this.#hasFailed && ++job.attempts <= mostAttempts;
      this.#attempt(job);
    }
    this.#ready = [];
  }

  #attempt(job: Job): void {
    const { run, memo, key } = job;
    asker.rule = job.rule;
    try {
      if (!memo) run();
      else if (!memo.has(key)) memo.set(key, run());
    } catch (thrown) {
      if (thrown === POSTPONED) return this.#suspend(job);
      // Those that need the value compute it again, and so get the error where they can catch it.
      if (!memo) throw thrown;
      this.#hasFailed = true;
    }
    if (this.#open.length > 0) this.#open.length = 0;
    job.isDone = true;
    if (memo) this.#unfinished.get(memo)?.delete(key);
    if (job.waiters) for (const waiter of job.waiters) this.#ready.push(waiter);
  }

  #suspend(job: Job): void {
    let innermost = job;
    for (const inner of this.#open.splice(0)) {
      let unfinished = this.#unfinished.get(inner.memo as Memo);
      if (!unfinished) {
        unfinished = new Map();
        this.#unfinished.set(inner.memo as Memo, unfinished);
      }
      unfinished.set(inner.key, inner);
      inner.waiters = [innermost];
      innermost = inner;
    }
    (this.#awaited ? (this.#awaited.waiters ??= []) : this.#blocked).push(innermost);
    this.#awaited = undefined;
  }

  /** Gets the wanted answers, and meanwhile attempts the jobs that are ready. */
  #fetchWanted(): void {
    const [wanted, blocked] = [this.#wanted, this.#blocked];
    [this.#wanted, this.#blocked] = [new Map(), []];
    const meanwhile = (): void => {
      this.#isInFlight = true;
      try {
        this.#attemptReady();
      } finally {
        this.#isInFlight = false;
      }
    };
    // Asking again one by one gives the error to the task that is concerned.
    for (const [connection, wants] of wanted)
      if (!wants.fetch(connection, this.#answers, meanwhile)) this.#hasFailed = true;
    this.#ready = blocked.concat(this.#ready);
  }
}
