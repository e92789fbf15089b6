import { countBatch, countQuestion } from '../traffic';
import type { Connection, Request } from './connection';

/** A question that the compiler answers for a whole list, at much less cost than for each item. */
export interface ListQuestion<Item> {
  readonly connection: Connection;
  readonly method: string;
  isAnswered(item: Item): boolean;
  /** Yields one request, and stores its answer. */
  ask(items: readonly Item[]): Generator<Request, void, unknown>;
}

/** The questions for one round trip. */
export class Wants {
  /** By `keyOf`. */
  readonly requests = new Map<string, Request>();
  readonly #lists = new Map<ListQuestion<unknown>, Set<unknown>>();

  addItem(question: ListQuestion<unknown>, item: unknown): void {
    let items = this.#lists.get(question);
    if (!items) this.#lists.set(question, (items = new Set()));
    if (!items.has(item)) countQuestion(question.method, false);
    items.add(item);
  }

  /** Adds to the answers those that they lack, and tells whether all came. */
  fetch(connection: Connection, answers: Map<string, unknown>, meanwhile: () => void): boolean {
    const lists = [...this.#lists].flatMap(([question, items]) => {
      // The other lane may have asked meanwhile.
      const open = [...items].filter(item => !question.isAnswered(item));
      return open.length > 0 ? [question.ask(open)] : [];
    });
    const requests = lists.map(list => list.next().value as Request);
    const keys: string[] = [];
    this.requests.forEach((request, key) => {
      if (answers.has(key)) return;
      keys.push(key);
      requests.push(request);
    });
    if (requests.length > 0) countBatch();
    const results = connection.askAll(requests, meanwhile);
    if (!results) return false;
    lists.forEach((list, index) => list.next(results[index]));
    keys.forEach((key, index) => answers.set(key, results[lists.length + index] ?? null));
    return true;
  }
}

/** Several times cheaper than the JSON of the whole request. */
export function keyOf({ method, params }: Request): string {
  let key = method;
  for (const name in params) {
    const value = params[name] as string | number | object;
    key += `\0${name}${typeof value === 'object' ? JSON.stringify(value) : value}`;
  }
  return key;
}
