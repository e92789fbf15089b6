import { ParseError } from './parse-error';

/** ESLint reads every file as UTF-8. That spoils a byte order mark, and leaves a NUL beside each ASCII character. */
const UTF_16 = /^(?:\uFFFD\uFFFD[^]{0,400}?\0|(?:[^\0]\0){2}|(?:\0[^\0]){2}|\uFFFD\uFFFD$)/;

export function refuseUtf16(text: string): void {
  if (UTF_16.test(text))
    throw new ParseError('This file is encoded as UTF-16, which ESLint cannot read. Save it as UTF-8.', text, 0);
}
