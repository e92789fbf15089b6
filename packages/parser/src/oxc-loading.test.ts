import { expect, it } from 'vitest';
import { loadOxc, throughBinary } from './oxc-loading';

it.for([
  'const é: bigint[] = [0n, 0x10n]; // 😀\nfoo(/a/gu, /(/);',
  'class A<T> { #b?: T } <p>&amp;</p>;',
  'let broken = ;',
])('gives through the binary alone what oxc-parser gives: %s', text => {
  const options = { lang: 'tsx', sourceType: 'module', astType: 'ts', preserveParens: false } as const;
  const [actual, expected] = [throughBinary(), loadOxc()].map(oxc => oxc.parse(text, options));
  expect(actual?.program).toEqual(expected?.program);
  expect(actual?.comments).toEqual(expected?.comments);
  expect(actual?.errors.map(({ message }) => message)).toEqual(expected?.errors.map(({ message }) => message));
});
