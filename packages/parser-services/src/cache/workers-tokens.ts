import { absolute } from '../paths';
import { openMailbox } from '../threads';

/** By file. `null` if two workers have told different ones, so that it is unknown whose result ESLint holds. */
const told = new Map<string, string | null>();

const mailbox = openMailbox<[file: string, token: string]>('tokens', ([file, token]) => {
  told.set(file, told.has(file) && told.get(file) !== token ? null : token);
});

/** The thread that stores a worker's result has to know the token that the worker had. */
export function tellToken(file: string, token: string): void {
  mailbox.send([file, token]);
}

export function hasWorkersToken(file: string): boolean {
  mailbox.collect();
  return told.has(absolute(file));
}

/** What workers have told since the last call. */
export function takeWorkersToken(file: string): string | null | undefined {
  mailbox.collect();
  const token = told.get(file);
  told.delete(file);
  return token;
}
