import type { CaseProject } from '../../../packages/rule-tester/src/case-project';
import { compileErrorsOfEach, emittedJavaScript } from './compile';
import { shapeOf } from './shapes';

/** A text, and what fixes and suggestions have made of it. */
export interface Edited {
  readonly before: string;
  readonly after: readonly string[];
}

/** What is wrong with the edits: each must parse, add no compile error, and keep the comments that a variant planted. */
export function faultsOfEdits(project: CaseProject, edits: readonly Edited[], editsOnlyTypes = false): string[] {
  const pairs = edits.flatMap(({ before, after }) =>
    [...new Set(after)].filter(text => text !== before).map(text => [before, text] as const),
  );
  const texts = [...new Set(pairs.flat())];
  const errors = new Map(compileErrorsOfEach(project, texts).map((list, index) => [texts[index], list]));
  const emitted = (text: string): string | undefined => shapeOf('emitted.jsx', emittedJavaScript(project, text));

  function faultOf(before: string, after: string): string | undefined {
    if (shapeOf(project.file, after) === undefined) return 'does not parse';
    const [old = [], now = []] = [errors.get(before), errors.get(after)];
    // An error that was there may turn into another, as when a type in it changes.
    if (now.length > old.length) return `no longer compiles (${now.find(error => !old.includes(error)) ?? now[0]})`;
    const lost = before.match(/\bkept\d+\b/g)?.find(mark => !new RegExp(`\\b${mark}\\b`).test(after));
    if (lost) return `loses the comment ${lost}`;
    return editsOnlyTypes && emitted(before) !== emitted(after) ? 'changes the emitted JavaScript' : undefined;
  }

  return pairs.flatMap(([before, after]) => {
    const fault = faultOf(before, after);
    return fault ? `This edit ${fault}:\n${changedLines(before, after)}` : [];
  });
}

/** The lines from the first to the last that differ. */
export function changedLines(before: string, after: string): string {
  const [old, now] = [before.split('\n'), after.split('\n')];
  while (old.length > 0 && old[0] === now[0]) for (const lines of [old, now]) lines.shift();
  while (old.length > 0 && old.at(-1) === now.at(-1)) for (const lines of [old, now]) lines.pop();
  return [...old.map(line => `- ${line}`), ...now.map(line => `+ ${line}`)].join('\n');
}
