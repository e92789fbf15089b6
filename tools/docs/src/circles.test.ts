import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { packageFolders, ROOT } from '../../build/src/workspace';

/** One circle for each import that closes one. */
function circlesIn(imports: Map<string, string[]>) {
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, way: string[]) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(' > '));
    if (way.includes(file) || done.has(file)) return;
    for (const next of imports.get(file) ?? []) visit(next, [...way, file]);
    done.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

function importsOf(file: string) {
  return ts
    .preProcessFile(fs.readFileSync(path.join(ROOT, file), 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName }) => ['.ts', '/index.ts'].map(end => path.join(file, '..', fileName + end)));
}

it('sees a circle', () => {
  expect(circlesIn(new Map(Object.entries({ a: ['b'], b: ['c', 'd'], c: ['a'], d: [] })))).toEqual(['a > b > c > a']);
});

it('has no source files that import each other in a circle, not even for types', () => {
  const files = packageFolders().flatMap(folder =>
    fs
      .readdirSync(path.join(folder, 'src'), { recursive: true, encoding: 'utf8' })
      .filter(file => file.endsWith('.ts'))
      .map(file => path.relative(ROOT, path.join(folder, 'src', file))),
  );
  expect(circlesIn(new Map(files.map(file => [file, importsOf(file)])))).toEqual([]);
});
