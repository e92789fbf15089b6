/*
 * Under `--concurrency`, ESLint lints in workers, and its main thread stores their results and ends the run. It has loaded
 * the config, and so this module, before it starts them.
 */
import {
  BroadcastChannel,
  getEnvironmentData,
  type MessagePort,
  receiveMessageOnPort,
  setEnvironmentData,
  threadId,
} from 'node:worker_threads';

const LEADER = 'typeward leader';
const leader = getEnvironmentData(LEADER) as number | undefined;
if (leader === undefined) setEnvironmentData(LEADER, threadId);

/** Whether a thread that had loaded Typeward started this one. */
export const isHelperThread = leader !== undefined && leader !== threadId;

export interface Mailbox<Message> {
  /** To all other threads, if this is a helper. */
  send(message: Message): void;
  /** Handles all that has been sent so far. */
  collect(): void;
}

/** It never keeps a thread running. */
export function openMailbox<Message>(name: string, handle: (message: Message) => void): Mailbox<Message> {
  const channel = new BroadcastChannel(`typeward ${name}`);
  channel.onmessage = event => {
    handle((event as { data: Message }).data);
  };
  channel.unref();
  const next = (): { message: Message } | undefined => {
    try {
      return receiveMessageOnPort(channel as unknown as MessagePort);
    } catch {
      // A runtime other than Node may take only ports here. It has then delivered what it could.
      return undefined;
    }
  };
  return {
    send(message) {
      if (isHelperThread) channel.postMessage(message);
    },
    collect() {
      for (let received = next(); received; received = next()) handle(received.message);
    },
  };
}
