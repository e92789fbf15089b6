import type { Checker } from '../checker';

/** Remembers an answer for each text, as long as the program stays the same. Nothing read from disk may live longer. */
export function perChecker<Answer>(
  compute: (checker: Checker, key: string) => Answer,
): (checker: Checker, key: string) => Answer {
  const byChecker = new WeakMap<Checker, Map<string, Answer>>();
  return (checker, key) => {
    let answers = byChecker.get(checker);
    if (!answers) byChecker.set(checker, (answers = new Map<string, Answer>()));
    if (!answers.has(key)) answers.set(key, compute(checker, key));
    return answers.get(key) as Answer;
  };
}
