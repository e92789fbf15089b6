import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import manifest from '../../package.json';
import { digest } from '../disk/observations';
import { rounds } from '../disk/rounds';
import { stampOf } from '../disk/stamp';
import { TypewardError } from '../errors';
import { log } from '../log';
import { absolute, ancestorsOf, childOf } from '../paths';

/** A record of any other version is ignored, and written anew. */
const FORMAT = `typeward 2 ${manifest.version}`;
const [TURN_WAITS, TURN_WAIT_MS] = [100, 20];

/** Where Typeward keeps its caches for a folder: in the nearest `node_modules`. */
export function cacheFolderFor(folder: string): string {
  const directory = absolute(folder);
  const places = [directory, ...ancestorsOf(directory)];
  const holder = (name: string): string | undefined =>
    places.find(place => stampOf(childOf(place, name)).kind !== 'missing');
  return childOf(holder('node_modules') ?? holder('package.json') ?? directory, 'node_modules/.cache/typeward');
}

/** The records under `node_modules/.cache/typeward`. One that is missing, damaged or foreign reads as `undefined`. */
export class Store {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  isWritable(): boolean {
    try {
      // The compiler may have noted that there is no `node_modules`.
      if (stampOf(this.#folder).kind !== 'directory' && fs.mkdirSync(this.#folder, { recursive: true }))
        rounds.expire();
      fs.accessSync(this.#folder, fs.constants.W_OK);
      return true;
    } catch {
      return false;
    }
  }

  read(key: string): unknown {
    let text: string;
    try {
      text = fs.readFileSync(this.#path(key), 'utf8');
    } catch {
      return undefined;
    }
    const body = text.slice(text.indexOf('\n') + 1);
    return text.startsWith(header(key, body)) ? JSON.parse(body) : undefined;
  }

  /** Whole or not at all, whenever the process is killed and whoever else writes. A failure only costs time later. */
  write(key: string, record: object): void {
    const body = JSON.stringify(record);
    const draft = `${this.#path(key)}.${randomUUID()}`;
    try {
      fs.writeFileSync(draft, header(key, body) + body);
      fs.renameSync(draft, this.#path(key));
    } catch (error) {
      log.cache('cannot write to %s: %s', this.#folder, error);
      fs.rm(draft, () => undefined);
    }
  }

  /** Runs a step after others that update the record. If one takes too long, or was killed, only its update is lost. */
  inTurn(key: string, step: () => void): void {
    const lock = `${this.#path(key)}.lock`;
    for (let wait = 0; wait < TURN_WAITS && isTaken(lock); wait++)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, TURN_WAIT_MS);
    try {
      step();
    } finally {
      if (stampOf(lock).kind === 'file') fs.rmSync(lock, { force: true });
    }
  }

  /** Throws if a record stays, since that would vouch for a wrong result. */
  remove(key: string): void {
    try {
      fs.unlinkSync(this.#path(key));
    } catch (cause) {
      if (!this.isWritable() || this.read(key) === undefined) return;
      throw new TypewardError(
        `Cannot update the cache in ${this.#folder}. Delete that folder, or lint without --cache.`,
        { cause },
      );
    }
  }

  #path(key: string): string {
    return childOf(this.#folder, `${digest(key)}.record`);
  }
}

/** Takes the lock if it is free. */
function isTaken(lock: string): boolean {
  try {
    fs.writeFileSync(lock, '', { flag: 'wx' });
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EEXIST';
  }
}

function header(key: string, body: string): string {
  return `${FORMAT} ${digest(key + body)}\n`;
}
