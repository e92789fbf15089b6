/*
 * ESLint ends a run at the first exception of any rule, and gives a plugin no way to catch another's. So `Linter#verify`
 * is wrapped, and turns what is thrown into one error of the file. It leaves alone each file that Typeward has no part in.
 */
import type { Linter } from 'eslint';
import { forgetTypes } from '../cache/tokens';
import { loadedFromEslint } from '../eslint-modules';
import { log } from '../log';
import { closeWorkspaces } from '../projects/workspace';
import { takeLastLint } from '../services/head-start';
import { lacksProgram } from '../services/missing-program';
import { releaseAll } from '../services/releasable';
import { isCompilerFailure, isSetupFault, messageFor } from './causes';
import { takeCheckerFault } from './checker-faults';

type Verify = (this: object, ...parameters: unknown[]) => Linter.LintMessage[];

interface Attempt {
  readonly isRetry: boolean;
  /** Set once Typeward has a part in the lint. */
  file?: string;
}

const guarded = new WeakSet<object>();
let attempt: Attempt | undefined;

/** To be called when Typeward gets a file to lint. */
export function guardLint(file: string): void {
  if (attempt) attempt.file ??= file;
  else {
    // ESLint was loaded after Typeward, and has started this lint without the guard.
    guardLinters();
    if (takeCheckerFault()) discardPrograms();
  }
}

/** Whether this lint is a second attempt, in which the compiler is asked only what the rules need. */
export function isRetry(): boolean {
  return attempt?.isRetry ?? false;
}

function guardLinters(): void {
  for (const { Linter } of loadedFromEslint<{ Linter?: { prototype: { verify?: Verify } } }>('linter/linter.js')) {
    const verify = Linter?.prototype.verify;
    if (!verify || guarded.has(Linter)) continue;
    guarded.add(Linter);
    Linter.prototype.verify = function (...parameters) {
      const { messages, failure } = tryToLint(() => verify.apply(this, parameters), false);
      if (messages) return messages;
      // Or else the linter would give the suppressed reports of the file before as this one's.
      verify.call(this, '', []);
      return [messageFor(failure)];
    };
  }
}

function tryToLint(
  lint: () => Linter.LintMessage[],
  isRetry: boolean,
): { messages?: Linter.LintMessage[]; failure?: unknown } {
  const [outer, own]: [Attempt | undefined, Attempt] = [attempt, { isRetry }];
  let messages: Linter.LintMessage[] | undefined;
  let thrown: unknown;
  attempt = own;
  try {
    messages = lint();
  } catch (error) {
    if (own.file === undefined) throw error;
    thrown = error;
  } finally {
    attempt = outer;
  }
  const fault = own.file === undefined ? undefined : takeCheckerFault();
  if (own.file === undefined || (messages && !fault)) return { messages };

  const failure = messages ? fault?.error : thrown;
  log.program('the lint of %s has failed: %O', own.file, failure);
  if (fault ?? isCompilerFailure(failure)) discardPrograms();
  else if (isSetupFault(failure) || lacksProgram()) throw failure;
  if (fault?.mayBeNeedless && !isRetry) return tryToLint(lint, true);
  // How deep the stack goes differs from run to run.
  forgetTypes(own.file);
  return { failure };
}

/** A checker that was broken off holds half-made answers, and so may the trees that it shares with other programs. */
function discardPrograms(): void {
  releaseAll();
  takeLastLint();
  closeWorkspaces();
}

guardLinters();
// A script may load ESLint after Typeward. It cannot have read a file to lint by the second of these.
queueMicrotask(guardLinters);
setImmediate(guardLinters);
