/** A file's text, and the way back to bytes that keeps each one that was not edited. */
export interface EncodedText {
  /** With its BOM, if it has one. */
  readonly text: string;
  /** Whether the bytes are neither UTF-8 nor UTF-16, so that only the ASCII in `text` is sure to be right. */
  readonly isLegacy: boolean;
  readonly encode: (text: string) => Buffer;
}

/** Its three bytes, read as Latin-1. */
const UTF8_BOM = '\xEF\xBB\xBF';

export function decodeBytes(bytes: Buffer): EncodedText {
  const isEven = bytes.length % 2 === 0;
  if (isEven && bytes[0] === 0xfe && bytes[1] === 0xff) {
    return {
      text: Buffer.from(bytes).swap16().toString('utf16le'),
      isLegacy: false,
      encode: text => Buffer.from(text, 'utf16le').swap16(),
    };
  }
  const isUtf16 = isEven && bytes[0] === 0xff && bytes[1] === 0xfe;
  // Latin-1 maps every byte to a character and back, so it is safe for any encoding that is not UTF-8.
  const encoding = isUtf16 ? 'utf16le' : Buffer.from(bytes.toString()).equals(bytes) ? 'utf8' : 'latin1';
  const bom = encoding === 'latin1' && bytes.toString('latin1', 0, 3) === UTF8_BOM ? UTF8_BOM : '\uFEFF';
  return {
    text: bytes.toString(encoding).replace(bom, '\uFEFF'),
    isLegacy: encoding === 'latin1',
    encode: text => Buffer.from(text.replace('\uFEFF', bom), encoding),
  };
}
