/*
 * This folder holds all that touches a member of TypeScript 7's client that is not public, and `internalsOf` is the only
 * way to those members.
 */
import type * as native from '@typescript/native/sync';
import type { Request } from '../batching/connection';

/** The minor versions that the tests have run on. Another may keep the names of the members and change their meaning. */
const TESTED_VERSIONS = ['7.1'];

type Method = (...parameters: unknown[]) => unknown;

/** The pipe below the client. */
export interface RawChannel {
  readonly child?: { readonly pid?: number };
  readTuple: Method;
  writeTuple: Method;
}

export interface Client {
  apiRequest: Method;
  apiRequestBinary: Method;
  readonly batchRequests: (requests: readonly Request[]) => { responses: { result?: unknown; error?: string }[] };
  readonly channel: RawChannel;
}

/** `undefined` if only the public API is to be used. */
export function internalsOf(api: native.API, version: string): Client | undefined {
  const isSwitchedOff = !['', '0', 'false'].includes(process.env.TYPEWARD_PUBLIC_API_ONLY ?? '');
  if (isSwitchedOff || !TESTED_VERSIONS.some(minor => version.startsWith(`${minor}.`))) return undefined;
  const { client } = api as unknown as { client?: Partial<Client> };
  const { apiRequest, apiRequestBinary, batchRequests, channel } = client ?? {};
  const members = [apiRequest, apiRequestBinary, batchRequests, channel?.readTuple, channel?.writeTuple];
  return members.every(member => typeof member === 'function') ? (client as Client) : undefined;
}
