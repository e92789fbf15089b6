import type { Checker } from './checker';
import { classicDeclarationQuestions } from './declaration-questions';
import type { Classic, OnClassic } from './engines';
import { classicFlagQuestions } from './flag-questions';
import { classicGenericQuestions } from './generic-questions';
import { classicGuardQuestions } from './guard-questions';
import { classicLiteralQuestions } from './literal-questions';
import { classicInferenceQuestions } from './inference-questions';
import { classicMemberQuestions } from './member-questions';
import { classicNodeQuestions } from './node-questions';
import { classicOptionQuestions } from './option-questions';
import { askAhead, computeInto } from './remembered';
import { classicSignatureQuestions } from './signature-questions';
import { classicSymbolQuestions } from './symbol-questions';
import { classicTypeQuestions } from './type-questions';

const checkers = new WeakMap<object, Checker>();

/**
 * The Checker of a `ts.Program` of TypeScript 5 or 6. The parameters are loosely typed so that these declarations also
 * compile beside TypeScript 7.
 *
 * @param compiler The `typescript` module that built the program.
 */
export function classicChecker(compiler: object, program: { getTypeChecker(): unknown }): Checker {
  let checker = checkers.get(program);
  if (!checker) {
    const engine = { compiler, program, checker: program.getTypeChecker() } as Classic;
    const questions: OnClassic<Omit<Checker, 'askAhead' | 'computeInto'>> = {
      ...classicNodeQuestions(engine),
      ...classicTypeQuestions(engine),
      ...classicLiteralQuestions(engine),
      ...classicMemberQuestions(engine),
      ...classicSignatureQuestions(engine),
      ...classicGenericQuestions(engine),
      ...classicGuardQuestions(engine),
      ...classicFlagQuestions(engine),
      ...classicInferenceQuestions(engine),
      ...classicSymbolQuestions(engine),
      ...classicDeclarationQuestions(engine),
      ...classicOptionQuestions(engine),
    };
    checker = { ...questions, askAhead, computeInto } as unknown as Checker;
    checkers.set(program, checker);
  }
  return checker;
}
