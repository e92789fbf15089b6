import { digest } from '../../disk/observations';
import type { SourceTree } from '../../engines/engine';
import type { Grammar, Syntax } from '../../nodes/compiler-syntax';
import { isDeclarationFile, isJavaScriptFile } from '../../paths';
import { findCandidates, statementsOfTail } from './candidates';
import { effectsOf } from './effects';

/** What other files can know of a file. */
export interface Shape {
  readonly digest: string;
  /** The ranges, in order, whose text cannot change a type that is seen from outside. */
  readonly hidden: readonly (readonly [number, number])[];
  /** The file only runs code, as a test without imports does. */
  readonly declaresNothing: boolean;
}

/** In JavaScript, these declare something without a declaration. */
const DECLARES_IN_JAVASCRIPT = /@(?:typedef|callback|enum|import)\b|\bdefineProperty\b|\bthis\s*[.[]/;

/**
 * A file's text without the bodies of functions that declare their return type, and without the statements after its last
 * declaration. In JavaScript all of the text counts, since an assignment anywhere can declare a member.
 */
export function shapeOf(file: string, tree: SourceTree, grammar: Grammar): Shape {
  const { text } = tree;
  const { statements = [] } = tree as Syntax;
  if (file.endsWith('.json')) return { digest: digest(text), hidden: [], declaresNothing: true };
  const tail = statementsOfTail(statements, grammar);
  const declaresNothing =
    tail.length === statements.length && !(isJavaScriptFile(file) && DECLARES_IN_JAVASCRIPT.test(text));
  if (isDeclarationFile(file) || isJavaScriptFile(file)) return { digest: digest(text), hidden: [], declaresNothing };

  const parts = findCandidates(statements, tail, text.length, grammar).flatMap(candidate => {
    const effects = effectsOf(candidate, text, grammar);
    return effects ? { range: candidate.range, effects } : [];
  });
  const hidden = parts.map(({ range }) => range);
  const visible = [0, ...hidden.map(([, end]) => end)].map((start, index) => text.slice(start, hidden[index]?.[0]));
  return { digest: digest(JSON.stringify([visible, parts.map(({ effects }) => effects)])), hidden, declaresNothing };
}
