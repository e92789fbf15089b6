/**
 * TSLint rules, and code for them. TSLint and the migrated config must report on the same lines, but for those that end
 * in `// +`, where only ESLint does, or in `// -`, where only TSLint does. Then the summary must say that they differ.
 */
export type Case = readonly [rules: Record<string, unknown>, code: string];

/** One case for each list of arguments. */
export const withEach = (rule: string, lists: unknown[][], code: string): Case[] =>
  lists.map(args => [{ [rule]: [true, ...args] }, code]);

export const plain = (table: Record<string, string>): Case[] =>
  Object.entries(table).map(([rule, code]) => [{ [rule]: true }, code]);
