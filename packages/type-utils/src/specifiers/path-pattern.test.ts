import { expect, it } from 'vitest';
import { pathPattern } from './path-pattern';

it.for([
  ['src/a.ts', '/p', '/p/src/a.ts', true],
  ['./src\\a.ts', '/p', '/p/src/a.ts', true],
  ['a.ts', '/p', '/p/src/a.ts', false],
  ['a.ts', '/p', '/pa.ts', false],
  ['../shared/*.ts', '/p/app', '/p/shared/a.ts', true],
  ['**/*.ts', '/p/app', '/p/shared/a.ts', false],
  ['/p/src/a.ts', '/elsewhere', '/p/src/a.ts', true],
  ['/p/**/*.{ts,tsx}', '/elsewhere', '/p/.hidden/a.tsx', true],
  ['src/*.ts', '/p/[1] (old)', '/p/[1] (old)/src/a.ts', true],
  ['app/(shop)/**', '/p', '/p/app/(shop)/a.ts', true],
  ['app/(shop)/**', '/p', '/p/app/shop/a.ts', false],
  ['app/@(a|b).ts', '/p', '/p/app/b.ts', true],
  ['app/[...slug].ts', '/p', '/p/app/[...slug].ts', true],
  ['c:\\Work\\src\\a.ts', 'D:/p', 'C:/work/src/a.ts', true],
  ['Src\\**\\*.ts', 'C:/Work', 'C:/work/src/deep/a.ts', true],
  ['src/a.ts', 'D:/work', 'C:/work/src/a.ts', false],
  ['src/a.ts', '//server/share', '//server/share/src/a.ts', true],
  ['', '/p', '/p/a.ts', false],
])('path %j in %s, for %s: %s', ([path, rootDir, file, matches]) => {
  expect(pathPattern(path)(rootDir, file)).toBe(matches);
});
