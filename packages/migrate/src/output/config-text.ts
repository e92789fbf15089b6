import type { Conversion } from '../convert-rules';
import { literal } from './literal';

export interface ConfigParts {
  readonly typescript: Conversion;
  readonly javascript: Conversion;
  readonly ignores: readonly string[];
}

const PLUGINS = [{ prefix: 'sonarjs', package: 'eslint-plugin-sonarjs', binding: 'sonarjs', value: 'sonarjs' }];

function pluginsOf({ typescript, javascript }: ConfigParts): typeof PLUGINS {
  const names = [...typescript.rules.keys(), ...javascript.rules.keys()];
  return PLUGINS.filter(({ prefix }) => names.some(name => name.startsWith(`${prefix}/`)));
}

/** Those that the config imports. */
export function packagesFor(parts: ConfigParts): string[] {
  return ['eslint', 'typeward', ...pluginsOf(parts).map(plugin => plugin.package)];
}

export function configText(parts: ConfigParts): string {
  const plugins = pluginsOf(parts);
  const block = (extensions: string, { rules }: Conversion): object[] => {
    const entries = [...rules].sort(([first], [second]) => (first < second ? -1 : 1));
    const written = entries.map(([name, entry]) => [name, entry.length === 1 ? entry[0] : entry]);
    return rules.size > 0 ? [{ files: [`**/*.{${extensions}}`], rules: Object.fromEntries(written) as object }] : [];
  };
  const data = (entries: object[]): string[] => entries.map(entry => literal(entry, '  '));
  const entries = [
    ...data(parts.ignores.length > 0 ? [{ ignores: parts.ignores }] : []),
    'typeward.configs.base',
    'typeward.configs.cache',
    ...(plugins.length > 0
      ? [`{ plugins: { ${plugins.map(({ prefix, value }) => `'${prefix}': ${value}`).join(', ')} } }`]
      : []),
    ...data([...block('ts,tsx,mts,cts', parts.typescript), ...block('js,jsx,mjs,cjs', parts.javascript)]),
  ];
  return [
    "import { defineConfig } from 'eslint/config';",
    ...plugins.map(plugin => `import ${plugin.binding} from '${plugin.package}';`),
    "import typeward from 'typeward';",
    '',
    'export default defineConfig(',
    ...entries.map(entry => `  ${entry},`),
    ');',
    '',
  ].join('\n');
}
