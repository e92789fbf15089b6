import { type Checker, perType, type Type } from '@typeward/type-utils';
import type { Step } from '../routes';

const answersByType = perType(() => new Map<string, boolean>());

/** Remembers an answer that follows from a type and from the kinds of these steps alone. */
export function perTypeAndSteps(
  checker: Checker,
  type: Type,
  question: string,
  steps: readonly Step[],
  compute: () => boolean,
): boolean {
  let key = question;
  for (const step of steps) {
    if (step.kind === 'member') return compute();
    key += step.kind === 'element' ? ` ${step.index}` : ` ${step.kind}`;
  }
  const answers = answersByType(checker, type);
  return answers.get(key) ?? checker.computeInto(answers, key, compute);
}
