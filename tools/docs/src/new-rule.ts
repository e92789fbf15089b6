/*
 * `npm run new-rule -- <name>` writes a rule, its test, its page and its changeset, and registers the rule.
 */
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../build/src/workspace';
import { ruleIndex } from './rule-index';

const [name = ''] = process.argv.slice(2);
const RULES = 'packages/eslint-plugin/src/rules';
const FENCE = '```';

const files = {
  [`${RULES}/${name}.ts`]: `import { getTypeServices } from '@typeward/parser-services';
import { hasThenable } from '@typeward/type-utils';
import { createRule } from '../create-rule';

export default createRule<[], 'found'>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow throwing a promise', requiresTypeChecking: true },
    messages: { found: 'This throws the promise itself. Await it first.' },
    schema: [],
  },
  create(context) {
    const types = getTypeServices(context);
    return {
      ThrowStatement({ argument }) {
        if (hasThenable(types.checker, types.typeAt(argument))) context.report({ node: argument, messageId: 'found' });
      },
    };
  },
});
`,
  [`${RULES}/${name}.test.ts`]: `import { testRule } from '@typeward/testing';
import rule from './${name}';

testRule('${name}', rule, [
  {
    name: 'reports a thrown promise',
    code: 'throw /*!*/Promise.resolve();',
  },
]);
`,
  [`docs/rules/${name}.md`]: `# ${name}

<!-- generated:summary -->
<!-- /generated -->

The bug that it prevents.

## Examples

${FENCE}ts wrong
throw Promise.resolve();
${FENCE}

${FENCE}ts right
throw new Error('failed');
${FENCE}

## When not to use it

The code that it does not suit.
`,
  [`.changeset/${name}.md`]: `---\n'@typeward/eslint-plugin': minor\n'typeward': minor\n---\n\nAdd the rule \`${name}\`.\n`,
};

const isTaken = [`${RULES}/${name}`, ...Object.keys(files)].some(file => fs.existsSync(path.join(ROOT, file)));
if (!/^[a-z]+(?:-[a-z]+)+$/.test(name) || isTaken) {
  console.error(`Give a new name of lowercase words with dashes, as in \`npm run new-rule -- no-thrown-promises\`.`);
  process.exit(2);
}

for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(ROOT, file), text);
fs.writeFileSync(path.join(ROOT, RULES, 'index.ts'), ruleIndex(path.join(ROOT, RULES)));
console.log(
  `Wrote:\n${Object.keys(files)
    .map(file => `  ${file}`)
    .join('\n')}`,
);
