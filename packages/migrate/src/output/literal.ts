const WIDTH = 100;

/** A string literal that is safe in code and in a line comment. */
export function quote(text: string): string {
  const json = JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029]/g,
    character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `'${json.slice(1, -1).replace(/\\.|'/g, part => (part === '\\"' ? '"' : part === "'" ? "\\'" : part))}'`;
}

function key(name: string): string {
  // Written plainly, even in quotes, this one would set the prototype.
  if (name === '__proto__') return `[${quote(name)}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
}

/** Writes data as a JavaScript expression that gives the same data. */
export function literal(value: unknown, indent = ''): string {
  if (typeof value === 'string') return quote(value);
  // eslint-disable-next-line typeward/no-unnecessary-condition -- It gives `undefined` for some values.
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  const inner = `${indent}  `;
  const parts = Array.isArray(value)
    ? value.map(element => literal(element, inner))
    : Object.entries(value).map(([name, member]) => `${key(name)}: ${literal(member, inner)}`);
  const [open, close, pad] = Array.isArray(value) ? ['[', ']', ''] : ['{', '}', parts.length > 0 ? ' ' : ''];
  const oneLine = open + pad + parts.join(', ') + pad + close;
  if (!oneLine.includes('\n') && indent.length + oneLine.length <= WIDTH) return oneLine;
  return `${open}\n${parts.map(part => `${inner}${part},\n`).join('')}${indent}${close}`;
}
