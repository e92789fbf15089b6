/** A file's text, and the way back to bytes that keeps each one that was not edited. */
export interface EncodedText {
  /** With its BOM, if it has one. */
  readonly text: string;
  encode(text: string): Buffer;
}

export function decodeBytes(bytes: Buffer): EncodedText {
  const isEven = bytes.length % 2 === 0;
  if (isEven && bytes[0] === 0xfe && bytes[1] === 0xff) {
    return {
      text: Buffer.from(bytes).swap16().toString('utf16le'),
      encode: text => Buffer.from(text, 'utf16le').swap16(),
    };
  }
  const isUtf16 = isEven && bytes[0] === 0xff && bytes[1] === 0xfe;
  // Latin-1 maps every byte to a character and back, so it is safe for any encoding that is not UTF-8.
  const encoding = isUtf16 ? 'utf16le' : Buffer.from(bytes.toString()).equals(bytes) ? 'utf8' : 'latin1';
  return { text: bytes.toString(encoding), encode: text => Buffer.from(text, encoding) };
}
