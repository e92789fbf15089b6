import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './workspace';

export const SERVICE = path.join(ROOT, 'examples/service');

/** `file:line rule` for each bug in the example service. A comment above a bug names the rules that find it. */
export function plantedBugs(): string[] {
  const bugsIn = (file: string): string[] =>
    fs
      .readFileSync(path.join(SERVICE, 'src', file), 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const rules = /\/\/ Bug \(([^)]+)\)/.exec(text)?.[1]?.split(', ') ?? [];
        return rules.map(rule => `${file}:${index + 2} typeward/${rule}`);
      });
  return fs.readdirSync(path.join(SERVICE, 'src')).flatMap(bugsIn).sort();
}
