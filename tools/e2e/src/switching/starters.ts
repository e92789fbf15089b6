/* Projects that get typescript-eslint 8.76 as people do, on TypeScript 6, each with some faults planted. */

export interface Starter {
  /** A command that writes the project into the current folder. */
  readonly scaffold?: readonly string[];
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly files: Readonly<Record<string, string | object>>;
  /** Rules that have to report, so that agreeing with typescript-eslint shows something. */
  readonly reporting: readonly string[];
  readonly needsNewerNode?: boolean;
}

const BASICS = { eslint: '10.17.0', typescript: '6.0.3' };

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    module: 'preserve',
    target: 'es2022',
    jsx: 'preserve',
    types: [],
    skipLibCheck: true,
  },
  include: ['src/**/*.ts', 'src/**/*.tsx', 'src/**/*.vue', 'src/**/*.svelte'],
};

const STORE = `export async function save(order: any): Promise<void> {
  await Promise.resolve(order);
}

export function close(): void {
  const unused = 1;
  // @ts-ignore
  save(1);
}
`;

const own = (...names: string[]): string[] => names.map(name => `@typescript-eslint/${name}`);

export const STARTERS = {
  vite: {
    scaffold: ['npx', '-y', 'create-vite@9.4.1', '.', '--template', 'react-ts', '--eslint', '--no-interactive'],
    files: {
      'src/store.ts': STORE,
      'src/Counter.tsx': `import { useState } from 'react';
export function Counter({ isOn }: { isOn: Boolean }) {
  if (isOn) useState(0);
  return <p />;
}`,
    },
    reporting: [...own('no-explicit-any', 'no-unused-vars', 'ban-ts-comment'), 'react-hooks/rules-of-hooks'],
  },

  next: {
    dependencies: {
      ...BASICS,
      eslint: '9.39.5',
      'eslint-config-next': '16.5.3',
      next: '16.5.3',
      react: '19.3.1',
      'react-dom': '19.3.1',
    },
    files: {
      'eslint.config.mjs': `import { defineConfig } from 'eslint/config';
import vitals from 'eslint-config-next/core-web-vitals';
import typescript from 'eslint-config-next/typescript';
export default defineConfig([...vitals, ...typescript, { rules: { 'import/named': 'error', 'import/no-cycle': 'error' } }]);`,
      'tsconfig.json': TSCONFIG,
      'src/store.ts': `import { title } from './app/page';\nexport const name: string = title;\n${STORE}`,
      'src/app/page.tsx': `import { load, save } from '../store';
export const title = 'Shop';
export default function Page() {
  return <img src="/a.png" alt="" onClick={save} onLoad={load} />;
}`,
    },
    reporting: [
      ...own('no-explicit-any', 'no-unused-vars'),
      'import/named',
      'import/no-cycle',
      '@next/next/no-img-element',
    ],
  },

  vue: {
    dependencies: {
      ...BASICS,
      '@vue/eslint-config-typescript': '14.9.0',
      'eslint-plugin-vue': '10.13.0',
      vue: '3.5.48',
    },
    files: {
      'eslint.config.mjs': `import { defineConfigWithVueTs, vueTsConfigs } from '@vue/eslint-config-typescript';
import vue from 'eslint-plugin-vue';
export default defineConfigWithVueTs(vue.configs['flat/essential'], vueTsConfigs.recommendedTypeChecked);`,
      'tsconfig.json': TSCONFIG,
      'src/store.ts': STORE,
      'src/PlainNote.vue': '<template><p>Hello</p></template>',
      'src/OrderList.vue': `<script setup lang="ts">
import { ref } from 'vue';
import { save } from './store';
const orders = ref<string[]>([]);
const spare = await orders.value;
save(orders.value);
</script>
<template><ul><li v-for="order in orders">{{ order }}</li></ul></template>`,
    },
    reporting: [...own('no-floating-promises', 'await-thenable', 'no-unused-vars'), 'vue/require-v-for-key'],
  },

  svelte: {
    dependencies: { ...BASICS, 'eslint-plugin-svelte': '3.24.1', svelte: '5.63.0', 'typescript-eslint': '8.76.0' },
    files: {
      'eslint.config.mjs': `import svelte from 'eslint-plugin-svelte';
import ts from 'typescript-eslint';
export default ts.config(...ts.configs.recommendedTypeChecked, ...svelte.configs.recommended, {
  languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'], parser: ts.parser } },
});`,
      'tsconfig.json': TSCONFIG,
      'src/store.ts': STORE,
      'src/Orders.svelte': `<script lang="ts">
  import { save } from './store';
  let { orders }: { orders: string[] } = $props();
  const spare: any = 1;
  function submit(): void {
    save(orders);
  }
</script>
{#each orders as order}<button onclick={submit}>{order}</button>{/each}`,
    },
    reporting: [...own('no-floating-promises', 'no-explicit-any', 'no-unused-vars'), 'svelte/require-each-key'],
  },

  antfu: {
    needsNewerNode: true,
    dependencies: { ...BASICS, '@antfu/eslint-config': '10.0.0' },
    files: {
      'eslint.config.mjs': `import antfu from '@antfu/eslint-config';
export default antfu({ typescript: { tsconfigPath: 'tsconfig.json' }, pnpm: false, isInEditor: false });`,
      'tsconfig.json': TSCONFIG,
      'src/store.ts': STORE,
      'src/orders.ts': `import { close, save } from './store'
export type Order = { id?: string, send(): void }
export function send(order: Order): void {
  if (order.id)
    save(order)
}
`,
    },
    reporting: [
      'ts/no-floating-promises',
      'ts/strict-boolean-expressions',
      'ts/consistent-type-definitions',
      'unused-imports/no-unused-imports',
      'style/semi',
    ],
  },

  wrappers: {
    dependencies: {
      ...BASICS,
      '@typescript-eslint/eslint-plugin': '8.76.0',
      '@typescript-eslint/parser': '8.76.0',
      'eslint-plugin-jest': '29.18.2',
      'eslint-plugin-unused-imports': '4.4.1',
    },
    files: {
      'eslint.config.mjs': `import parser from '@typescript-eslint/parser';
import jest from 'eslint-plugin-jest';
import unused from 'eslint-plugin-unused-imports';
export default [{
  files: ['**/*.ts'],
  languageOptions: { parser, parserOptions: { project: './tsconfig.json' } },
  plugins: { jest, 'unused-imports': unused },
  rules: { 'jest/unbound-method': 'error', 'unused-imports/no-unused-imports': 'error', 'unused-imports/no-unused-vars': 'error' },
}];`,
      'tsconfig.json': TSCONFIG,
      'src/jest.d.ts': 'declare function expect(value: unknown): { toHaveBeenCalled(): void; toThrow(): void };',
      'src/cart.ts': `export class Cart { items = 0; clear(): void { this.items = 0; } }
export interface Item { id: string }
export type Handler = (item: Item) => void;`,
      'src/cart.spec.ts': `import { Cart, type Item } from './cart';
const cart = new Cart();
expect(cart.clear).toHaveBeenCalled();
expect(cart.clear).toThrow();
const clear = cart.clear;`,
    },
    reporting: ['jest/unbound-method', 'unused-imports/no-unused-imports', 'unused-imports/no-unused-vars'],
  },
} satisfies Record<string, Starter>;
