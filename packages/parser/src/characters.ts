export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLineEnd(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

/** TypeScript also skips U+0085 and U+200B. */
export function isSpace(code: number): boolean {
  return code < 128 ? code <= 32 : /[\s\u0085\u200b]/.test(String.fromCharCode(code));
}

/** In code that parses, whatever is outside ASCII and is no space belongs to a name. A backslash starts an escape. */
export function isNamePart(code: number): boolean {
  if (code >= 128) return !isSpace(code);
  return (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    isDigit(code) ||
    code === 95 ||
    code === 36 ||
    code === 92
  );
}

export function endOfName(text: string, start: number): number {
  let at = start;
  for (let code = text.charCodeAt(at); at < text.length && isNamePart(code); code = text.charCodeAt(at)) {
    const isCodePointEscape = code === 92 && text.startsWith('u{', at + 1);
    at = isCodePointEscape ? text.indexOf('}', at) + 1 || text.length : at + 1;
  }
  return at;
}

/** The offset after the closing quote, or -1 if the line ends first. */
export function endOfString(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === 10 || code === 13) return -1;
    if (code === 92) at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  return -1;
}
