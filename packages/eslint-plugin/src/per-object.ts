/**
 * Remembers an answer for as long as its subject lives, such as a node or a variable. Further arguments must not change
 * the answer. Without it, a walk over a variable's references from each of them grows with the square.
 */
export function perObject<Subject extends object, Rest extends unknown[], Answer>(
  compute: (subject: Subject, ...rest: Rest) => Answer,
): (subject: Subject, ...rest: Rest) => Answer {
  const answers = new WeakMap<Subject, Answer>();
  return (subject, ...rest) => {
    if (!answers.has(subject)) answers.set(subject, compute(subject, ...rest));
    return answers.get(subject) as Answer;
  };
}
