import { createFolder, type Folder } from '@typeward/testing';
import type { Linter } from 'eslint';
import fc from 'fast-check';
import { rules } from '../src';

/** Every rule that needs types, so that a new one is tested from the day that it is added. */
export const TYPED_RULES = Object.entries(rules).flatMap(([name, { meta }]) =>
  (meta?.docs as { requiresTypeChecking?: boolean }).requiresTypeChecking ? [name] : [],
);

const TYPES = [
  'string',
  'Promise<void>',
  'any',
  'number[]',
  '(() => Promise<void>)',
  'boolean | undefined',
  'Error',
  '"a" | "b"',
  'void',
  '{ a: number }',
];

/** Puts what it imports into all kinds of places that rules look at. */
const USER = `import { allowed } from 'core';
import { Box, caught, local, old, type Value, value } from '../source';
declare function take(callback: () => void, text?: string): void;
export async function use(parameter: Value, box: Box) {
  for (const item of [value, local(), caught()]) take(() => item);
  value; local(); caught(); old(); allowed(); value(); value.a; -value; void value; new Box(box.method);
  await value; await local(); take(value, local()); \`\${value}\`; value + 1; String(value); value === true;
  value ?? 1; value || 1; value?.length; value!; value as string; value.sort(); value.indexOf(1) !== -1;
  value.filter(Boolean)[0]; value.match(/a/); value[0] === 'a'; value['a']; delete value[0]; [...value]; ({ ...value });
  value.catch(error => error); setTimeout(value); Promise.reject(value); const copy: string = local(); const held = value;
  for (const key in value) key;
  switch (value) { case 'a': }
  if (local()) throw value;
  try { return value; } finally { copy; }
}
export function give() { return local(); }
export async function wrap() { return value; }
export class Holder { private field = value; method(): Holder { return this; } }
export type Joined = Value | string;`;

interface State {
  exported: string;
  local: string;
  caught: string;
  assigns: boolean;
  binds: boolean;
  deprecation: string;
  importsKit: boolean;
  kitExports: boolean;
  strict: boolean;
}

function write(folder: Folder, state: State) {
  const options = { lib: ['es2015'], types: [], target: 'es2022', module: 'preserve', strict: state.strict };
  folder.write({
    'tsconfig.json': { compilerOptions: options },
    'source.ts': `export type Value = ${state.exported};
      export declare const value: Value;
      declare function is(thrown: unknown): thrown is ${state.caught};
      export function local(): typeof made { const made = null! as ${state.local}; return made; }
      function job() {
        try {} catch (e) { const reset = (): void => { ${state.assigns ? 'e = 1;' : ''} }; if (is(e)) return () => e; }
        throw 0;
      }
      export const caught = job();
      export class Box {
        constructor(seed: unknown) { ${state.binds ? 'this.method = this.method.bind(this);' : ''} }
        method(): void { this; }
      }
      /** ${state.deprecation} */
      export function old(): void {}`,
    'other.ts': state.importsKit ? `import 'kit';` : 'export {};',
    'node_modules/kit/index.d.ts': state.kitExports ? `export { allowed } from 'core';` : 'export {};',
  });
}

const type = fc.constantFrom(...TYPES);
const FIELDS = {
  exported: type,
  local: type,
  caught: type,
  assigns: fc.boolean(),
  binds: fc.boolean(),
  deprecation: fc.constantFrom('', '@deprecated', '@deprecated Use another.'),
  importsKit: fc.boolean(),
  kitExports: fc.boolean(),
  strict: fc.boolean(),
};

export type Edit = Partial<State>;
export const anyEdit: fc.Arbitrary<Edit> = fc.oneof(
  ...Object.entries(FIELDS).map(([name, values]) => fc.record({ [name]: values as fc.Arbitrary<unknown> })),
);

/** Each rule has a copy of the same file to itself, so that no other rule's questions can cover for it. */
export function createTypedProject() {
  const folder = createFolder({
    'node_modules/core/index.d.ts': 'export declare function allowed(): Promise<void>;',
    ...Object.fromEntries(TYPED_RULES.map(name => [`rules/${name}.ts`, USER])),
  });
  const state: State = {
    exported: 'string',
    local: 'string',
    caught: 'Promise<void>',
    assigns: false,
    binds: false,
    deprecation: '',
    importsKit: true,
    kitExports: true,
    strict: true,
  };
  write(folder, state);
  const options: Record<string, object[]> = {
    'no-floating-promises': [{ allowForKnownSafeCalls: [{ from: 'package', package: 'kit', name: 'allowed' }] }],
  };
  const config = TYPED_RULES.map((name): Linter.Config => ({
    files: [`rules/${name}.ts`],
    rules: { [`typeward/${name}`]: ['error', ...(options[name] ?? [])] },
  }));
  return { root: folder.root, config, edit: (change: Edit) => write(folder, Object.assign(state, change)) };
}
