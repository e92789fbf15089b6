/* Counts what is asked of the native compiler, for `DEBUG=typeward:traffic`. */
import { log } from '../../log';

interface Count {
  roundTrips: number;
  questions: number;
}

const NO_RULE = '(the program)';
const FORECAST = '(forecast)';
const BATCHES = '(warm-ups together)';

let file: string | undefined;
const ofFile: Count = { roundTrips: 0, questions: 0 };
const byAsker = new Map<string, Count>();
const byMethod = new Map<string, Count>();

/** The rule that used its services last. */
export const asker = { rule: NO_RULE };

function add(counts: Map<string, Count>, name: string, key: keyof Count): void {
  const count = counts.get(name) ?? { roundTrips: 0, questions: 0 };
  count[key]++;
  counts.set(name, count);
}

/** @param isAlone Whether the question is a round trip too, and not part of a batch. */
export function countQuestion(method: string, isAlone: boolean): void {
  if (!log.traffic.enabled) return;
  for (const key of isAlone ? (['questions', 'roundTrips'] as const) : (['questions'] as const)) {
    ofFile[key]++;
    add(byAsker, asker.rule, key);
    add(byMethod, method, key);
  }
}

export function countBatch(): void {
  if (!log.traffic.enabled) return;
  ofFile.roundTrips++;
  add(byAsker, BATCHES, 'roundTrips');
}

export function countForecast(questions: number): void {
  if (!log.traffic.enabled) return;
  ofFile.questions += questions;
  byAsker.set(FORECAST, { roundTrips: 0, questions: (byAsker.get(FORECAST)?.questions ?? 0) + questions });
}

function print(name: string, { roundTrips, questions }: Count): void {
  log.traffic('%s: %d round trips, %d questions', name, roundTrips, questions);
}

function endFile(): void {
  if (file !== undefined && ofFile.roundTrips > 0) print(file, ofFile);
  ofFile.roundTrips = ofFile.questions = 0;
}

/** Prints the counts of the file before. Those of each rule and each method follow when the process ends. */
export function startCounting(next: string): void {
  if (!log.traffic.enabled) return;
  if (file === undefined) process.once('exit', printTotals);
  endFile();
  file = next;
  asker.rule = NO_RULE;
}

function printTotals(): void {
  endFile();
  for (const [kind, counts] of Object.entries({ rule: byAsker, method: byMethod })) {
    const sorted = [...counts].sort(([, first], [, second]) => second.questions - first.questions);
    for (const [name, count] of sorted) print(`${kind} ${name}`, count);
  }
}

/** Services that put each question down to a rule. */
export function askedBy<Services extends object>(rule: string | undefined, services: Services): Services {
  if (rule === undefined || !log.traffic.enabled) return services;
  return new Proxy(services, {
    get(target, key) {
      asker.rule = rule;
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function') return member;
      return (...parameters: unknown[]): unknown => ((asker.rule = rule), Reflect.apply(member, target, parameters));
    },
  });
}
