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

/** @param explain Turns a failed request into the error to throw. */
export function enableBatches(api: native.API, explain: (cause: unknown) => unknown): Channel {
  const { client } = api as unknown as { client?: Client };
  const members = ['apiRequest', 'apiRequestBinary', 'batchRequests'] as const;
  if (!client || members.some(name => typeof client[name] !== 'function')) return new Channel();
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
    method === 'batchRequests' ? connection.ask({ method, params }) : answerInBatches(connection, { method, params });
  client.apiRequestBinary = (method, params) => (waitForTurn(), channel.finish(), sendBinary(method, params));
  return channel;
}

/** Half of all questions are for the type of a node, and the compiler answers a list of those faster. */
function sendBatch(client: Client, requests: readonly Request[]): unknown[] | undefined {
  const first = requests.find(({ method }) => method === 'getTypeAtLocation')?.params;
  const isListed = ({ method, params }: Request): boolean =>
    method === 'getTypeAtLocation' && params.snapshot === first?.snapshot && params.project === first?.project;
  const locations = requests.filter(isListed).map(({ params }) => params.location);
  const list = first
    ? [{ method: 'getTypeAtLocations', params: { snapshot: first.snapshot, project: first.project, locations } }]
    : [];
  try {
    const { responses } = client.batchRequests([...list, ...requests.filter(request => !isListed(request))]);
    if (responses.some(({ error }) => error)) return undefined;
    const others = responses.map(({ result }) => result).values();
    const types = (first ? (others.next().value as unknown[]) : []).values();
    return requests.map((request): unknown => (isListed(request) ? types : others).next().value);
  } catch {
    return undefined;
  }
}
