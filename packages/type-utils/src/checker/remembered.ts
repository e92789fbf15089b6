/** A question has at most two parameters. */
export type Question = (first: never, second: never) => unknown;

/** Asks each question once. */
export function remembered<Ask extends Question>(ask: Ask): Ask {
  const answer = (answers: Map<unknown, unknown>, first: never, second: never): unknown => {
    let found = answers.get(first);
    if (found === undefined && !answers.has(first)) answers.set(first, (found = ask(first, second)));
    return found;
  };
  const known = new Map<unknown, Map<unknown, unknown>>();
  const bySecond: Question = (first, second) => {
    let answers = known.get(second);
    if (!answers) known.set(second, (answers = new Map()));
    return answer(answers, first, second);
  };
  // `types.map(checker.awaitedType)` passes an index too, which must not count.
  const byFirst: Question = (first, ignored) => answer(known, first, ignored);
  return (ask.length > 1 ? bySecond : byFirst) as Ask;
}

/** Asks about each node once, until a node of another file is asked about. So no tree is kept alive. */
export function rememberedInFile(ask: (node: { getSourceFile(): unknown }) => unknown): typeof ask {
  let file: unknown;
  let inFile = ask;
  return node => {
    if (node.getSourceFile() !== file) [file, inFile] = [node.getSourceFile(), remembered(ask)];
    return inFile(node);
  };
}

export const askAhead = (): void => undefined;

export function computeInto<Key, Value>(memo: Map<Key, Value>, key: Key, compute: () => Value): Value {
  const value = compute();
  memo.set(key, value);
  return value;
}
