import type ts from 'typescript';
import { isStackOverflow } from './causes';

/** A failure of a checker, which counts even if its caller goes on. */
export interface CheckerFault {
  readonly error: unknown;
  /** The question may have been one that no rule needs. */
  readonly mayBeNeedless: boolean;
}

let fault: CheckerFault | undefined;

export function noteCheckerFault(error: unknown, mayBeNeedless: boolean): void {
  fault ??= { error, mayBeNeedless };
}

/** The native compiler answers with an error when it has recovered from a panic. Questions are often asked ahead. */
export function noteIfPanic(error: unknown): void {
  if (/\bpanic\b/.test(String(error)))
    noteCheckerFault(error instanceof Error ? error : new Error(String(error)), true);
}

export function takeCheckerFault(): CheckerFault | undefined {
  const taken = fault;
  fault = undefined;
  return taken;
}

const watched = new WeakSet<ts.TypeChecker>();

/** For a checker that the rules of other plugins get, since some of them catch what it throws. */
export function watchForOverflows(checker: ts.TypeChecker): void {
  if (watched.has(checker)) return;
  watched.add(checker);
  for (const [name, ask] of Object.entries(checker) as [string, unknown][]) {
    if (typeof ask !== 'function') continue;
    Reflect.set(checker, name, (...parameters: unknown[]): unknown => {
      try {
        return Reflect.apply(ask, checker, parameters);
      } catch (error) {
        if (isStackOverflow(error)) noteCheckerFault(error, false);
        throw error;
      }
    });
  }
}
