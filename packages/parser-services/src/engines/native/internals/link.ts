import type * as nativeAst from '@typescript/native/ast';
import { noteIfPanic } from '../../../crashes/checker-faults';
import type { Connection, Request } from '../batching/connection';
import { answerInBatches, waitForTurn, withoutBatches } from '../batching/running';
import type { Explain, Link } from '../link';
import { countQuestion } from '../traffic';
import type { Client } from './access';
import { Channel } from './channel';

/** Takes over the client's requests, so that any question can join a batch, and this process can work meanwhile. */
export function internalLink(client: Client, explain: Explain): Link {
  const send = client.apiRequest.bind(client);
  const sendBinary = client.apiRequestBinary.bind(client);
  const channel = new Channel(client.channel);

  function sendNow(...parameters: unknown[]): unknown {
    waitForTurn();
    channel.finish();
    try {
      return send(...parameters);
    } catch (cause) {
      throw explain(cause);
    }
  }

  const connection: Connection = {
    ask({ method, params }) {
      waitForTurn();
      countQuestion(method, true);
      return sendNow(method, params);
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
  // A batch has no place for further arguments.
  client.apiRequest = (method, params, ...more) =>
    method === 'batchRequests' || more.length > 0
      ? sendNow(method, params, ...more)
      : answerInBatches(connection, { method, params } as Request);
  client.apiRequestBinary = (...parameters) => {
    waitForTurn();
    channel.finish();
    countQuestion(String(parameters[0]), true);
    return sendBinary(...parameters);
  };
  return {
    connection,
    start: (requests, use) =>
      channel.start(() => {
        const answers = withoutBatches(() => answersTo(client, requests));
        if (answers) use(answers);
      }),
    finish: () => channel.finish(),
    isBusy: () => channel.isBusy,
    releaseTree,
    explaining: checker => checker,
  };
}

function answersTo(client: Client, requests: readonly Request[]): unknown[] | undefined {
  const { responses } = client.batchRequests(requests);
  for (const { error } of responses) if (error) noteIfPanic(error);
  return responses.some(({ error }) => error) ? undefined : responses.map(({ result }) => result);
}

function sendBatch(client: Client, requests: readonly Request[]): unknown[] | undefined {
  try {
    return answersTo(client, requests);
  } catch (error) {
    noteIfPanic(error);
    return undefined;
  }
}

function releaseTree(tree: nativeAst.SourceFile): void {
  const { symbolCache } = tree as { symbolCache?: { file?: unknown } };
  if (symbolCache?.file === tree) symbolCache.file = undefined;
}
