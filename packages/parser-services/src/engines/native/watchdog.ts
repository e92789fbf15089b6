/*
 * Where a type that grows without end makes the classic checker overflow its stack at once, the native one, whose stack
 * may take a gigabyte, works on for many minutes. This thread is blocked meanwhile, so another has to end the child.
 */
import { Worker } from 'node:worker_threads';

const DEFAULT_SECONDS = 30;
const [WAIT, PID, SECONDS, KILLED_PID] = [0, 1, 2, 3];

/** It counts its own naps, since a clock would also count the time for which the machine slept. */
const SCRIPT = `
const cells = require('node:worker_threads').workerData;
let [last, naps] = [0, 0];
setInterval(() => {
  const wait = Atomics.load(cells, ${WAIT});
  naps = wait !== 0 && wait === last ? naps + 1 : 0;
  last = wait;
  if (naps < cells[${SECONDS}]) return;
  Atomics.store(cells, ${KILLED_PID}, cells[${PID}]);
  process.kill(cells[${PID}], 'SIGKILL');
}, 1000);
`;

let shared: Int32Array | undefined;
let waits = 0;
let isPaused = false;

function start(): Int32Array {
  const cells = new Int32Array(new SharedArrayBuffer(16));
  const seconds = Math.ceil(Number(process.env.TYPEWARD_ANSWER_SECONDS));
  cells[SECONDS] = seconds > 0 ? Math.min(seconds, 2 ** 30) : DEFAULT_SECONDS;
  const resourceLimits = { codeRangeSizeMb: 8, maxYoungGenerationSizeMb: 2 };
  try {
    new Worker(SCRIPT, { eval: true, workerData: cells, execArgv: [], env: {}, resourceLimits })
      .on('error', () => undefined)
      .unref();
  } catch {
    // Where threads are not allowed, answers have no limit.
  }
  return cells;
}

/** Waits for an answer of a child process, which is killed if that takes too long. */
export function awaitAnswer<Answer>(pid: number | undefined, read: () => Answer): Answer {
  if (pid === undefined || isPaused) return read();
  const cells = (shared ??= start());
  cells[PID] = pid;
  Atomics.store(cells, WAIT, (waits = (waits % 2 ** 30) + 1));
  try {
    return read();
  } finally {
    Atomics.store(cells, WAIT, 0);
  }
}

/** For building a program, which takes as long as the project is large. */
export function withoutTimeLimit<Result>(step: () => Result): Result {
  const wasPaused = isPaused;
  isPaused = true;
  try {
    return step();
  } finally {
    isPaused = wasPaused;
  }
}

/** What to tell the user, if the child with this id was killed for taking too long. */
export function timeoutOf(pid: number | undefined): string | undefined {
  if (!shared || Atomics.load(shared, KILLED_PID) !== pid) return undefined;
  return (
    `TypeScript gave no answer for ${shared[SECONDS] ?? 0} seconds, as happens with a type that refers to itself without end. ` +
    'Simplify the type, add the file to `ignores` in the ESLint config, or set TYPEWARD_ANSWER_SECONDS to wait longer.'
  );
}
