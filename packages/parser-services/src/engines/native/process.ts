import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type * as nativeFs from '@typescript/native/fs';
import type * as native from '@typescript/native/sync';
import { noteIfPanic } from '../../crashes/checker-faults';
import type { DiskView } from '../../disk/disk-view';
import { CompilerCrash } from '../../errors';
import { linkTo } from './internals';
import type { Link } from './link';
import { cannotStart, makeFailedStartHarmless } from './start-errors';
import { sendableText } from './text';
import { timeoutOf, withoutTimeLimit } from './watchdog';

export interface NativeModules {
  readonly sync: typeof native;
  readonly fs: typeof nativeFs;
}

/** One child process of TypeScript 7. It holds no handle that keeps Node running, and it ends when Node does. */
export class NativeProcess {
  readonly api: native.API;
  readonly link: Link;
  #child: ChildProcess | undefined;
  #isClosed = false;
  #disk: DiskView | undefined;
  #standIns: ReadonlyMap<string, string> | undefined;
  #diskFailure: unknown;

  constructor({ sync, fs: { serverFS } }: NativeModules, version: string, runExternalCode: boolean) {
    const through =
      <const Answer>(ask: (disk: DiskView, path: string) => Answer) =>
      (path: string): Answer | typeof serverFS.useOS => {
        try {
          return this.#disk ? ask(this.#disk, path) : serverFS.useOS;
        } catch (error) {
          // An exception in a callback would break the connection for good.
          this.#diskFailure ??= error;
          return serverFS.useOS;
        }
      };
    const fs: nativeFs.FileSystemCallbacks = {
      // The child reads a file much faster than it can be sent one.
      readFile: through((disk, path) => {
        const standIn = this.#standIns?.get(path);
        if (standIn !== undefined) return standIn;
        if (disk.isAsSaved(path)) return serverFS.useOS;
        const text = disk.readFile(path);
        return text && sendableText(text);
      }),
      fileExists: through((disk, path) => this.#standIns?.has(path) || disk.fileExists(path)),
      directoryExists: through((disk, path) => disk.directoryExists(path) || this.#holdsStandIn(path)),
      getAccessibleEntries: through((disk, path) => ({ ...disk.list(path), symlinks: undefined })),
      realpath: through((disk, path) => disk.realPath(path)),
      stat: serverFS.useOS,
      writeFile: serverFS.noop,
      removeFile: serverFS.noop,
    };
    // The API does not give out its child. It writes to the child's file descriptors, which Node closes and reuses once
    // the child has ended, so that end has to be known before the next request.
    const remember = (message: unknown): void => {
      this.#child = (message as { process: ChildProcess }).process;
      makeFailedStartHarmless(this.#child);
    };
    subscribe('child_process', remember);
    try {
      this.api = new sync.API({ fs, runExternalCode });
    } catch (cause) {
      throw cannotStart(this.#child, cause);
    } finally {
      unsubscribe('child_process', remember);
    }
    this.link = linkTo(this.api, version, cause => this.#explain(cause));
    if (this.answers()) return;
    this.close();
    throw cannotStart(this.#child);
  }

  #holdsStandIn(directory: string): boolean {
    return [...(this.#standIns?.keys() ?? [])].some(file => file.startsWith(`${directory}/`));
  }

  /** Makes requests whose questions about files go to this view, or to the texts that stand in for files. */
  reading<Result>(disk: DiskView, request: () => Result, standIns?: ReadonlyMap<string, string>): Result {
    this.#disk = disk;
    this.#standIns = standIns;
    this.#diskFailure = undefined;
    try {
      const result = withoutTimeLimit(request);
      if (this.#diskFailure) throw this.#diskFailure as Error;
      return result;
    } finally {
      this.#disk = undefined;
    }
  }

  /** As far as is known without asking it. */
  get isRunning(): boolean {
    return !this.#isClosed && (this.#child?.exitCode ?? this.#child?.signalCode ?? null) === null;
  }

  answers(): boolean {
    try {
      return this.isRunning && Boolean(this.api.parseConfigFileTextToJson('/ping.json', '{}'));
    } catch {
      return false;
    }
  }

  #explain(cause: unknown): unknown {
    noteIfPanic(cause);
    const timeout = timeoutOf(this.#child?.pid);
    if (timeout !== undefined) return new CompilerCrash(timeout, { cause });
    // These are what the connection throws when its other end is gone. Any other error is the compiler's answer.
    if (!/EOF|EPIPE|EBADF|ECONNRESET/.test(String(cause))) return cause;
    const message =
      `The TypeScript process ended while it was giving types (${String(cause)}). ` +
      'It is started again for the next lint. If this recurs, check that the machine has memory to spare.';
    return new CompilerCrash(message, { cause });
  }

  close(): void {
    const isRunning = this.isRunning;
    this.#isClosed = true;
    try {
      if (isRunning) this.api.close();
    } catch {
      // It has died already.
    }
    this.#child?.kill();
  }
}
