import type { Checker, Type, TypeSymbol } from '../checker';

/**
 * Remembers what a function of a type answers, for as long as the program stays the same, across files and rules.
 *
 * @example
 * const isEmpty = perType((checker, type) => checker.properties(type).length === 0);
 */
export function perType<Answer>(
  compute: (checker: Checker, type: Type) => Answer,
): (checker: Checker, type: Type) => Answer {
  return perKey(compute);
}

/** As `perType`, for a function of a symbol. */
export function perSymbol<Answer>(
  compute: (checker: Checker, symbol: TypeSymbol) => Answer,
): (checker: Checker, symbol: TypeSymbol) => Answer {
  return perKey(compute);
}

function perKey<Key, Answer>(compute: (checker: Checker, key: Key) => Answer): (checker: Checker, key: Key) => Answer {
  const byChecker = new WeakMap<Checker, Map<Key, Answer>>();
  return (checker, key) => {
    let answers = byChecker.get(checker);
    if (!answers) {
      answers = new Map();
      byChecker.set(checker, answers);
    }
    const answer = answers.get(key);
    if (answer !== undefined || answers.has(key)) return answer as Answer;
    return checker.computeInto(answers, key, () => compute(checker, key));
  };
}
