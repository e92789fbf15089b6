/*
 * Writes the index of rules, and fills the generated blocks of the manual from the rules' metadata and pages. With
 * `--check`, it fails if any is out of date.
 */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../../build/src/workspace';
import { differencesBlock, type DocumentedRule, optionsBlock, rulesBlock, summaryBlock } from './generated-blocks';
import { referenceBlocks } from './reference';
import { ruleIndex } from './rule-index';

const isCheck = process.argv.includes('--check');
const RULES = 'packages/eslint-plugin/src/rules';
const read = (file: string): string => fs.readFileSync(path.join(ROOT, file), 'utf8');

/** Prettier is slow, and only pads tables and adds line breaks to what is generated. */
const withoutLayout = (text: string): string => text.replace(/-{3,}/g, '-').replace(/\s+/g, '');

async function write(file: string, text: string): Promise<void> {
  if (withoutLayout(text) === withoutLayout(read(file))) return;
  const filepath = path.join(ROOT, file);
  const formatted = await format(text, { ...(await resolveConfig(filepath)), filepath });
  if (formatted === read(file)) return;
  if (isCheck) {
    console.error(`${file} is out of date. Run \`npm run docs\`.`);
    process.exitCode = 1;
  } else fs.writeFileSync(filepath, formatted);
}

function fill(page: string, blocks: Readonly<Record<string, string>>): Promise<void> {
  const filled = read(`docs/${page}`).replace(
    /<!-- generated:(\w+) -->[^]*?<!-- \/generated -->/g,
    (_, name: string) => `<!-- generated:${name} -->\n\n${blocks[name]}\n\n<!-- /generated -->`,
  );
  return write(`docs/${page}`, filled);
}

async function main(): Promise<void> {
  await write(`${RULES}/index.ts`, ruleIndex(path.join(ROOT, RULES)));
  const { allRules: rules } = createRequire(__filename)(path.join(ROOT, RULES)) as {
    allRules: Record<string, DocumentedRule>;
  };
  await fill('rules.md', { rules: rulesBlock(rules) });
  for (const [name, rule] of Object.entries(rules)) {
    await fill(`rules/${name}.md`, { summary: summaryBlock(rule), options: optionsBlock(rule) });
  }
  await fill('type-utils.md', referenceBlocks(path.join(ROOT, 'packages/type-utils')));
  const pages = Object.keys(rules).map(name => [name, read(`docs/rules/${name}.md`)] as const);
  await fill('differences.md', { differences: differencesBlock(pages) });
}

void main();
