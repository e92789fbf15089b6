let named: Readonly<Record<string, string>> | undefined;

/** The text that JSX gives for `&amp;`, `&#38;` and `&#x26;`. Anything else stays as it is. */
export function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(\d+)|#x([\da-fA-F]+)|([\da-zA-Z]+));/g,
    (entity, decimal?: string, hex?: string, name?: string) => {
      if (name === undefined) {
        const codePoint = hex === undefined ? Number(decimal) : parseInt(hex, 16);
        return codePoint > 0x10ffff ? entity : String.fromCodePoint(codePoint);
      }
      // Version 1 is JSON. Later ones are ES modules, which Yarn Plug'n'Play cannot `require`.
      named ??= {
        // eslint-disable-next-line typeward/no-require-imports -- It is loaded only when it is needed.
        ...(require('character-entities-html4') as Record<string, string>),
        apos: "'",
      };
      return (Object.hasOwn(named, name) && named[name]) || entity;
    },
  );
}
