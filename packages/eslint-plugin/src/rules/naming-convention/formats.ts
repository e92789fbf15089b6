/** Georgian has a second alphabet for text in capitals, but capitalises no words: it counts as caseless. */
const SMALL = String.raw`(?=\p{Changes_When_Uppercased})\p{Changes_When_Titlecased}`;
const CAPITAL = String.raw`\p{Changes_When_Lowercased}`;

const TWO_CAPITALS = `${CAPITAL}{2}`;
const STRAY_UNDERSCORE = '^_|__|_$';

/** What breaks each format. Only a cased letter or an underscore can, so digits, `$` and caseless scripts fit all. */
export const FORMATS = {
  camelCase: `^${CAPITAL}|_`,
  strictCamelCase: `^${CAPITAL}|_|${TWO_CAPITALS}`,
  PascalCase: `^${SMALL}|_`,
  StrictPascalCase: `^${SMALL}|_|${TWO_CAPITALS}`,
  snake_case: `${CAPITAL}|${STRAY_UNDERSCORE}`,
  UPPER_CASE: `${SMALL}|${STRAY_UNDERSCORE}`,
} as const;

export type Format = keyof typeof FORMATS;

/** A test of whether a name has one of some formats. The empty name has them all. */
export function formatTest(formats: readonly Format[]): (name: string) => boolean {
  const breaches = formats.map(format => new RegExp(FORMATS[format], 'u'));
  return name => breaches.some(breach => !breach.test(name));
}
