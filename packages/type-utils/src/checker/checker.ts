import type { DeclarationQuestions } from './declaration-questions';
import type { FlagQuestions } from './flag-questions';
import type { GenericQuestions } from './generic-questions';
import type { GuardQuestions } from './guard-questions';
import type { LiteralQuestions } from './literal-questions';
import type { InferenceQuestions } from './inference-questions';
import type { MemberQuestions } from './member-questions';
import type { NodeQuestions } from './node-questions';
import type { OptionQuestions } from './option-questions';
import type { SignatureQuestions } from './signature-questions';
import type { SymbolQuestions } from './symbol-questions';
import type { TypeQuestions } from './type-questions';

/**
 * The questions that rules ask about one state of one program, the same on every compiler. Answers never change, so a
 * Checker can key a WeakMap of remembered results.
 */
export interface Checker
  extends
    NodeQuestions,
    TypeQuestions,
    LiteralQuestions,
    MemberQuestions,
    SignatureQuestions,
    GenericQuestions,
    GuardQuestions,
    FlagQuestions,
    InferenceQuestions,
    SymbolQuestions,
    DeclarationQuestions,
    OptionQuestions {
  /**
   * Computes a value from this Checker's answers alone, and stores it under a key that the map lacks. A batch of the
   * native engine then computes it once, however many of its tasks need it.
   */
  readonly computeInto: <Key, Value>(memo: Map<Key, Value>, key: Key, compute: () => Value) => Value;
  /**
   * A warm-up for a loop over many members or properties. The native engine asks about all items together, and the
   * classic engine does nothing. As any warm-up, `ask` must only ask.
   */
  readonly askAhead: <Item>(items: readonly Item[], ask: (item: Item) => unknown) => void;
}
