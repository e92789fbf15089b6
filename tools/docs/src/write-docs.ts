/*
 * Fills the generated blocks of the manual from the rules' metadata. With `--check`, it fails if any is out of date.
 */
import fs from 'node:fs';
import path from 'node:path';
import plugin from '@typeward/eslint-plugin';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../../build/src/workspace';
import { type DocumentedRule, optionsBlock, rulesBlock, summaryBlock } from './generated-blocks';

const rules = plugin.rules as unknown as Record<string, DocumentedRule>;
const isCheck = process.argv.includes('--check');

async function fill(page: string, blocks: Readonly<Record<string, string>>): Promise<void> {
  const file = path.join(ROOT, 'docs', page);
  const before = fs.readFileSync(file, 'utf8');
  const filled = before.replace(
    /<!-- generated:(\w+) -->[^]*?<!-- \/generated -->/g,
    (_, name: string) => `<!-- generated:${name} -->\n\n${blocks[name]}\n\n<!-- /generated -->`,
  );
  const after = await format(filled, { ...(await resolveConfig(file)), filepath: file });
  if (after === before) return;
  if (!isCheck) return fs.writeFileSync(file, after);
  console.error(`docs/${page} is out of date. Run \`npm run docs\`.`);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  await fill('rules.md', { rules: rulesBlock(rules) });
  for (const [name, rule] of Object.entries(rules)) {
    await fill(`rules/${name}.md`, { summary: summaryBlock(rule), options: optionsBlock(rule) });
  }
}

void main();
