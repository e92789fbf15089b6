import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { JSONSchema } from 'json-schema-to-typescript';
import { format } from 'prettier';
import { optionTypes, pascalCase } from './option-types';

interface BuiltPlugin {
  readonly rules: Record<string, { meta: { schema: JSONSchema | JSONSchema[]; docs: { description: string } } }>;
  readonly configs: Record<string, object>;
}

const union = (names: readonly string[]): string => names.map(name => JSON.stringify(name)).join(' | ');
const comment = (text: string): string => `/** ${text.replaceAll('*/', '*\\/')} */`;

/** The declarations of a plugin, from its run-time values. */
export async function declarationsOf({ rules, configs }: BuiltPlugin): Promise<string> {
  const entries = Object.entries(rules).map(([name, { meta }]) => ({ name, meta, namespace: pascalCase(name) }));
  const options = await Promise.all(entries.map(({ namespace, meta }) => optionTypes(namespace, meta.schema)));
  const source = `
    import type { TypeOrValueSpecifier } from '@typeward/type-utils';
    import type { Linter, Rule } from 'eslint';

    export type RuleName = ${union(Object.keys(rules))};
    export type ConfigName = ${union(Object.keys(configs))};

    type Entry<Options extends unknown[]> = Linter.RuleSeverity | [Linter.RuleSeverity, ...Options];

    /** The \`rules\` of a config, for Typeward's own. */
    export type RulesConfig = {
      ${entries.map(({ name, meta, namespace }) => `${comment(meta.docs.description)}\n${JSON.stringify(`typeward/${name}`)}?: Entry<${namespace}.Options>;`).join('\n')}
    };

    export declare const meta: { name: string; version: string; namespace: string };
    export declare const rules: Record<RuleName, Rule.RuleModule>;
    export declare const configs: {
      ${Object.entries(configs)
        .map(
          ([name, config]) =>
            `${JSON.stringify(name)}: ${Array.isArray(config) ? 'Linter.Config[]' : 'Linter.Config & Iterable<Linter.Config>'};`,
        )
        .join('\n')}
    };

    declare const plugin: { meta: typeof meta; rules: typeof rules; configs: typeof configs };
    export default plugin;

    ${options.join('\n\n')}
  `;
  return format(source, { parser: 'typescript', singleQuote: true, printWidth: 120 });
}

/** Loads the built plugin in this folder, and writes its declarations beside it. */
export async function generateTypes(dist: string): Promise<void> {
  const plugin = createRequire(__filename)(path.join(dist, 'index.js')) as BuiltPlugin;
  fs.writeFileSync(path.join(dist, 'index.d.ts'), await declarationsOf(plugin));
}
