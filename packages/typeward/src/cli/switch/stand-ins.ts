/** Each of typescript-eslint's packages, with the one that is installed in its place. */
export const STAND_INS: ReadonlyMap<string, string> = new Map([
  ['typescript-eslint', '@typeward/compat'],
  ['@typescript-eslint/parser', '@typeward/compat-parser'],
  ['@typescript-eslint/eslint-plugin', '@typeward/compat-plugin'],
]);

/**
 * What installs the stand-in under this name. No version of typescript-eslint must fit the range: npm compares only
 * versions, and would keep one that is installed.
 */
export function aliasFor(name: string): string {
  return `npm:${STAND_INS.get(name) ?? name}@^8.1000.0`;
}

/** Whether a range leads to the stand-in for this name, in any version. */
export function isAliasFor(name: string, range: unknown): boolean {
  return typeof range === 'string' && `${range}@`.startsWith(`npm:${STAND_INS.get(name) ?? name}@`);
}
