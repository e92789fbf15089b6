import path from 'node:path';
import { ESLint } from 'eslint';
import { plantedBugs, SERVICE } from './planted-bugs';

async function main(): Promise<void> {
  const eslint = new ESLint({ cwd: SERVICE });
  const results = await eslint.lintFiles('src');
  console.log(await (await eslint.loadFormatter('stylish')).format(results));

  const found = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => `${path.basename(filePath)}:${line} ${ruleId}`),
  );
  const planted = plantedBugs();
  const missed = planted.filter(bug => !found.includes(bug));
  for (const bug of missed) console.error(`Missed: ${bug}`);
  console.log(
    `Typeward gave ${planted.length - missed.length} of the ${planted.length} reports that examples/service calls for.`,
  );
  process.exitCode = planted.length > 0 && missed.length === 0 ? 0 : 1;
}

void main();
