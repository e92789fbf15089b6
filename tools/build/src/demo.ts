import fs from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import { ROOT } from './workspace';

/** Each bug in the service has a comment above it that names the rule to find it. */
const PLANTED = /^\s*\/\/ Bug \(([\w-]+)\)/;

async function main(): Promise<void> {
  const eslint = new ESLint({ cwd: path.join(ROOT, 'examples/service') });
  const results = await eslint.lintFiles('src');
  console.log(await (await eslint.loadFormatter('stylish')).format(results));

  const planted = results.flatMap(({ filePath, messages }) =>
    fs
      .readFileSync(filePath, 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const rule = PLANTED.exec(text)?.[1];
        const isFound = messages.some(({ line, ruleId }) => line === index + 2 && ruleId === `typeward/${rule}`);
        return rule ? [{ place: `${filePath}:${index + 2} (${rule})`, isFound }] : [];
      }),
  );
  const missed = planted.filter(({ isFound }) => !isFound);
  for (const { place } of missed) console.error(`Missed: ${place}`);
  console.log(`Typeward found ${planted.length - missed.length} of the ${planted.length} bugs in examples/service.`);
  process.exitCode = planted.length > 0 && missed.length === 0 ? 0 : 1;
}

void main();
