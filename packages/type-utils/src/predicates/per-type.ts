import type { Checker, Type } from '../checker';

/**
 * Remembers what a function of a type answers, for as long as the program stays the same, across files and rules.
 *
 * @example
 * const isEmpty = perType((checker, type) => checker.properties(type).length === 0);
 */
export function perType<Answer>(
  compute: (checker: Checker, type: Type) => Answer,
): (checker: Checker, type: Type) => Answer {
  const byChecker = new WeakMap<Checker, Map<Type, Answer>>();
  return (checker, type) => {
    let answers = byChecker.get(checker);
    if (!answers) {
      answers = new Map();
      byChecker.set(checker, answers);
    }
    const answer = answers.get(type);
    if (answer !== undefined || answers.has(type)) return answer as Answer;
    return checker.computeInto(answers, type, () => compute(checker, type));
  };
}
