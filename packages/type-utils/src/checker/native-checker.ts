import type { Checker } from './checker';
import { nativeDeclarationQuestions } from './declaration-questions';
import type { Native, OnNative } from './engines';
import { nativeFlagQuestions } from './flag-questions';
import { nativeGenericQuestions } from './generic-questions';
import { nativeGuardQuestions } from './guard-questions';
import { nativeLiteralQuestions } from './literal-questions';
import { nativeInferenceQuestions } from './inference-questions';
import { nativeMemberQuestions } from './member-questions';
import { nativeNodeQuestions } from './node-questions';
import { nativeOptionQuestions } from './option-questions';
import { askAhead, computeInto, type Question, remembered, rememberedInFile } from './remembered';
import { nativeSignatureQuestions } from './signature-questions';
import { nativeSymbolQuestions } from './symbol-questions';
import { nativeTypeQuestions } from './type-questions';

/** These read a field of an object that is already here, which costs less than looking an answer up. */
const LOCAL_QUESTIONS: ReadonlySet<string> = new Set<keyof Checker>(['kindOf', 'literalValue', 'nameOf', 'symbolIs']);

/**
 * The Checker of a project in a snapshot of TypeScript 7. Each question is a round trip to another process, so every
 * answer is remembered.
 *
 * @param compiler The exports of `typescript/sync` and `typescript/ast`, in one object.
 * @param batching For a host that sends questions in batches.
 */
export function nativeChecker(
  compiler: object,
  project: { readonly program: unknown; readonly checker: unknown },
  batching: Partial<Pick<Checker, 'askAhead'>> & Pick<Checker, 'computeInto'> = { computeInto },
): Checker {
  const engine = { compiler, program: project.program, checker: project.checker } as Native;
  const aboutNodes = nativeNodeQuestions(engine);
  const questions: OnNative<Omit<Checker, 'askAhead' | 'computeInto'>> = {
    ...aboutNodes,
    ...nativeTypeQuestions(engine),
    ...nativeLiteralQuestions(engine),
    ...nativeMemberQuestions(engine),
    ...nativeSignatureQuestions(engine),
    ...nativeGenericQuestions(engine),
    ...nativeGuardQuestions(engine),
    ...nativeFlagQuestions(engine),
    ...nativeInferenceQuestions(engine),
    ...nativeSymbolQuestions(engine),
    ...nativeDeclarationQuestions(engine),
    ...nativeOptionQuestions(engine),
  };
  const entries = Object.entries(questions as unknown as Record<string, Question>).map(([name, ask]) => [
    name,
    LOCAL_QUESTIONS.has(name) ? ask : name in aboutNodes ? rememberedInFile(ask as never) : remembered(ask),
  ]);
  return {
    ...Object.fromEntries(entries),
    askAhead: batching.askAhead ?? askAhead,
    computeInto: batching.computeInto,
  } as Checker;
}
