/** Whether an edit may write types, `!` or `satisfies` into a file. */
export function allowsTypeSyntax(filename: string): boolean {
  return !/\.[cm]?jsx?$/.test(filename);
}
