import { ruleNames } from '../../build/src/bundle-rules';

/** The text of the plugin's `src/rules/index.ts`, from the files beside it. */
export function ruleIndex(rulesFolder: string): string {
  const rules = ruleNames(rulesFolder).map(name => ({
    name,
    binding: name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
  }));
  return `// Written by \`npm run docs\`. The build replaces this file with one that loads a rule's code on first use.
import type { Rule } from '../create-rule';
${rules.map(({ name, binding }) => `import ${binding} from './${name}';`).join('\n')}

export const allRules: Readonly<Record<string, Rule>> = {
${rules.map(({ name, binding }) => `  '${name}': ${binding},`).join('\n')}
};
`;
}
