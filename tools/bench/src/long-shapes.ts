const HEAD = `export {};
declare function job(id?: number): Promise<number>;
declare function log(value: unknown): void;
declare const on: boolean;
`;

const times = (count: number, line: (id: number) => string): string =>
  Array.from({ length: count }, (_, id) => `${line(id)}\n`).join('');

const inFunction = (body: string): string => `${HEAD}export async function main(list: number[]) {\n${body}}\n`;

/** Files that hold one construct, whose length grows with the number that they are given. */
export const LONG_SHAPES: Record<string, (lines: number) => string> = {
  'one variable, stored and awaited': lines =>
    inFunction(`let p: Promise<number>;\n${times(lines, () => 'p = job(); await p;')}`),
  'one array, pushed to': lines =>
    inFunction(`const a: Promise<number>[] = [];\n${times(lines, () => 'a.push(job());')}await Promise.all(a);\n`),
  'promises started, then awaited': lines =>
    inFunction(times(lines / 2, id => `const p${id} = job();`) + times(lines / 2, id => `await p${id};`)),
  'promises started under conditions': lines =>
    inFunction(
      times(lines / 2, id => `let p${id}: Promise<number> | undefined; if (on) p${id} = job();`) +
        times(lines / 2, id => `await p${id};`),
    ),
  'one function': lines =>
    inFunction(
      times(
        lines / 5,
        id => `const v${id} = (await job(${id})) + list.length;
list.forEach(item => { log(\`\${item} \${v${id}}\`); });
const o${id} = { id: v${id}, name: list[0]?.toFixed() ?? 'none' };
log(o${id}.name as string);
if (v${id} > ${id}) return job(o${id}.id);`,
      ),
    ),
  'one loop': lines =>
    inFunction(
      `for (const item of list) {\n${times(lines, id => `const v${id} = (item + ${id}) as number; log(v${id});`)}}\n`,
    ),
  'one value, tested again and again':
    lines => `${HEAD}export function main(user: { name?: string; id: number } | undefined) {
${times(lines / 4, id => `log(user && user.name);\nlog(user?.name ? ${id} : 0);\nlog(user?.name || 'none');\nlog(user!.id ?? ${id});`)}}
`,
  'one interface': lines => `${HEAD}export interface Huge<T> {\n${times(lines, id => `run${id}(value: T): void;`)}}
export const widen = (huge: Huge<string>): Huge<unknown> => huge;
`,
  'one list of assertions': lines =>
    `${HEAD}export const flags: boolean[] = [\n${times(lines, () => 'on as any,')}];\n`,
  'one class': lines => `${HEAD}class Base { start(): void {} }
export class Huge extends Base {
${times(
  lines / 5,
  id => `private field${id} = ${id};
get value${id}(): number { return this.field${id}; }
set value${id}(value: number) { this.field${id} = value; }
async load${id}(id: number): Promise<number> { return await job(id + this.value${id}); }
run${id}() { const p = this.load${id}(1); this.start(); return p; }`,
)}}
`,
  'one union': lines => `${HEAD}export type Name =\n${times(lines / 2, id => `| 'name${id}'`)};
export type Shape =\n${times(lines / 2, id => `| { kind: ${id} }`)};
export function show(name: Name, shape: Shape | undefined) {
  if (shape) log(\`\${name} \${shape.kind}\`);
  return name === 'name0' ? shape : undefined;
}
`,
  'one switch': lines => `${HEAD}enum Kind {\n${times(lines / 2, id => `K${id} = ${id},`)}}
export function pick(kind: Kind): Promise<number> {
  switch (kind) {\n${times(lines / 2, id => `case Kind.K${id}: return job(${id});`)}}
}
`,
};
