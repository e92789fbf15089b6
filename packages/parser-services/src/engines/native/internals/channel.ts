import { awaitAnswer } from '../watchdog';
import type { RawChannel } from './access';

/** Thrown to leave a request once it is sent. */
const SENT = Symbol('sent');

/** Lets this process work between sending a request and reading its answer. The pipe takes one request at a time. */
export class Channel {
  readonly #read: () => void;
  #beforeRead: (() => void) | undefined;
  #skipsWrite = false;
  #unfinished: (() => void) | undefined;

  constructor(raw: RawChannel) {
    const [read, write] = [raw.readTuple.bind(raw), raw.writeTuple.bind(raw)];
    this.#read = () => awaitAnswer(raw.child?.pid, read);
    raw.readTuple = (...parameters) => {
      const step = this.#beforeRead;
      this.#beforeRead = undefined;
      step?.();
      return awaitAnswer(raw.child?.pid, () => read(...parameters));
    };
    raw.writeTuple = (...message) => {
      if (!this.#skipsWrite) return write(...message);
      this.#skipsWrite = false;
      return undefined;
    };
  }

  /** Makes a request, and may run a step while the compiler answers it. */
  during<Result>(request: () => Result, step: () => void): Result {
    this.finish();
    this.#beforeRead = step;
    try {
      return request();
    } finally {
      this.#beforeRead = undefined;
    }
  }

  /**
   * Runs a step up to where it would wait for its request. `finish` runs it again, and it then gets the answer. So it must
   * make the same request both times, or none. Its failure is dropped, and met again by whoever needs the answer.
   */
  start(step: () => void): void {
    try {
      this.during(step, () => {
        throw SENT as unknown;
      });
    } catch (thrown) {
      if (thrown !== SENT) return;
      this.#unfinished = step;
      // Once the event loop turns, Node reads the answer into a stream of its own, and we would wait for it for ever.
      queueMicrotask(() => this.finish());
    }
  }

  get isBusy(): boolean {
    return this.#unfinished !== undefined;
  }

  /** To be called before any request. */
  finish(): void {
    const step = this.#unfinished;
    if (!step) return;
    this.#unfinished = undefined;
    this.#skipsWrite = true;
    withoutFailure(step);
    // An answer that stayed in the pipe would be taken for that of the next request.
    if (this.#skipsWrite) withoutFailure(this.#read);
    this.#skipsWrite = false;
  }
}

function withoutFailure(step: () => void): void {
  try {
    step();
  } catch {
    // See `Channel.start`.
  }
}
