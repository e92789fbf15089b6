import { overlays } from './overlays';

const SHORTEST_ROUND_MS = 100;
/** A round lasts this many times as long as its checks took, which keeps them under 5% of a run. */
const ROUND_PER_CHECK = 20;

/** When to look at the disk again. Whatever was learnt from it is checked at most once in a round. */
class Rounds {
  current = 0;
  #startedAt = -Infinity;
  #checkingMs = 0;

  startIfDue(): void {
    const length = Math.max(SHORTEST_ROUND_MS, ROUND_PER_CHECK * this.#checkingMs);
    if (performance.now() - this.#startedAt > length) this.start();
  }

  /** The next look at the disk starts a round. */
  expire(): void {
    this.#startedAt = -Infinity;
  }

  start(): void {
    this.current++;
    this.#startedAt = performance.now();
    this.#checkingMs = 0;
    this.timeCheck(() => overlays.dropOutdated());
  }

  timeCheck<Result>(check: () => Result): Result {
    const start = performance.now();
    const result = check();
    this.#checkingMs += performance.now() - start;
    return result;
  }
}

export const rounds = new Rounds();
