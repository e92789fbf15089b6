import type * as native from '@typescript/native/sync';
import { answerInBatches, waitForTurn } from './native-batches';
import { Channel, type RawChannel } from './native-channel';

export interface Request {
  readonly method: string;
  readonly params: Readonly<Record<string, unknown>>;
}

export interface Connection {
  ask(request: Request): unknown;
  /**
   * `undefined` if any of them failed.
   *
   * @param meanwhile May be called while the compiler works. What it throws is thrown once the answers have come.
   */
  askAll(requests: readonly Request[], meanwhile: () => void): readonly unknown[] | undefined;
}

/** The inside of the API. It is not public, so without these members every question is simply asked by itself. */
interface Client {
  apiRequest(method: string, params: Request['params']): unknown;
  apiRequestBinary(method: string, params: unknown): unknown;
  batchRequests(requests: readonly Request[]): { responses: { result?: unknown; error?: string }[] };
  readonly channel?: RawChannel;
}

export interface Link {
  readonly channel: Channel;
  /** `undefined` if the API cannot be made to batch. */
  readonly connection?: Connection;
}

/** @param explain Turns a failed request into the error to throw. */
export function enableBatches(api: native.API, explain: (cause: unknown) => unknown): Link {
  const { client } = api as unknown as { client?: Client };
  const members = ['apiRequest', 'apiRequestBinary', 'batchRequests'] as const;
  if (!client || members.some(name => typeof client[name] !== 'function')) return { channel: new Channel() };
  const send = client.apiRequest.bind(client);
  const sendBinary = client.apiRequestBinary.bind(client);
  const channel = new Channel(client.channel);

  const connection: Connection = {
    ask({ method, params }) {
      waitForTurn();
      channel.finish();
      try {
        return send(method, params);
      } catch (cause) {
        throw explain(cause);
      }
    },
    askAll(requests, meanwhile) {
      if (requests.length === 0) return [];
      const failures: unknown[] = [];
      const step = (): void => {
        try {
          meanwhile();
        } catch (thrown) {
          failures.push(thrown);
        }
      };
      const results = channel.during(() => sendBatch(client, requests), step);
      if (failures.length > 0) throw failures[0];
      return results;
    },
  };
  client.apiRequest = (method, params) =>
    method !== 'batchRequests' ? answerInBatches(connection, { method, params }) : connection.ask({ method, params });
  client.apiRequestBinary = (method, params) => (waitForTurn(), channel.finish(), sendBinary(method, params));
  return { channel, connection };
}

function sendBatch(client: Client, requests: readonly Request[]): unknown[] | undefined {
  try {
    const { responses } = client.batchRequests(requests);
    return responses.some(({ error }) => error) ? undefined : responses.map(({ result }) => result);
  } catch {
    return undefined;
  }
}
