import path from 'node:path';
import type { JSONSchema } from 'json-schema-to-typescript';
import { differencesSection } from '../../testing/src/listed-differences';

export interface DocumentedRule {
  readonly meta: {
    readonly docs: {
      readonly description: string;
      readonly requiresTypeChecking: boolean;
      readonly presets?: Readonly<Record<string, unknown>>;
      readonly replaces?: string;
    };
    readonly schema: JSONSchema | JSONSchema[];
    readonly defaultOptions?: readonly unknown[];
    readonly deprecated?: {
      readonly replacedBy?: readonly { plugin?: { name?: string }; rule?: { name?: string } }[];
    };
    readonly fixable?: string;
    readonly hasSuggestions?: boolean;
  };
}

export interface OptionRow {
  /** With its parents, as in `checksVoidReturn.arguments`. */
  readonly name: string;
  readonly schema: JSONSchema;
  readonly defaultValue: unknown;
}

const code = (value: unknown): string => `\`${typeof value === 'string' ? value : JSON.stringify(value)}\``;
export const table = (header: string[], rows: string[][]): string =>
  [header, header.map(() => '---'), ...rows]
    .map(cells => `| ${cells.map(cell => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

/** The schemas that a value may have to meet, and those of a list's entries. */
function branches(schema: JSONSchema): JSONSchema[] {
  const items = [schema.items ?? [], typeof schema.additionalItems === 'object' ? schema.additionalItems : []].flat();
  const nested = schema.tsType?.includes('Specifier[]')
    ? []
    : [...(schema.oneOf ?? []), ...(schema.anyOf ?? []), ...items];
  return [schema, ...nested.flatMap(inner => branches(inner))];
}

export function optionRows({ meta }: DocumentedRule): OptionRow[] {
  const rowsOf = (schema: JSONSchema, defaults: unknown, prefix: string): OptionRow[] =>
    branches(schema)
      .flatMap(branch => Object.entries(branch.properties ?? {}) as [string, JSONSchema][])
      .flatMap(([key, inner]) => {
        const defaultValue = (defaults as Record<string, unknown> | undefined)?.[key] ?? inner.default;
        return [
          { name: prefix + key, schema: inner, defaultValue },
          ...rowsOf(inner, defaultValue, `${prefix}${key}.`),
        ];
      });
  const [defaults] = meta.defaultOptions ?? [];
  const rows = [meta.schema].flat().flatMap(schema => {
    const choices = typeof defaults === 'string' ? branches(schema).filter(branch => branch.enum?.length === 1) : [];
    const modes = choices.map(choice => ({
      // eslint-disable-next-line typeward/no-base-to-string -- Any text will do here.
      name: String(choice.enum?.[0]),
      schema: choice,
      defaultValue: choice.enum?.[0] === defaults || undefined,
    }));
    return [...modes, ...rowsOf(schema, defaults, '')];
  });
  return rows.filter((row, index) => rows.findIndex(({ name }) => name === row.name) === index);
}

/** Each strict preset starts from its recommended one. */
function presetsOf({ meta }: DocumentedRule): [preset: string, options: unknown][] {
  const { recommended, strict = recommended, recommendedTypeChecked, ...others } = meta.docs.presets ?? {};
  const { strictTypeChecked = recommendedTypeChecked, stylisticTypeChecked } = others;
  const stylistic = meta.docs.requiresTypeChecking ? undefined : stylisticTypeChecked;
  const all = { recommendedTypeChecked, strictTypeChecked, stylistic, stylisticTypeChecked, recommended, strict };
  return Object.entries(all).filter(([, options]) => options);
}

function successorsOf({ meta }: DocumentedRule): string {
  const names = (meta.deprecated?.replacedBy ?? []).map(({ plugin, rule }) => {
    const name = code(rule?.name ?? '');
    if (!plugin?.name || plugin.name === 'typeward') return name;
    return plugin.name === 'eslint' ? `the core rule ${name}` : `${name} of ${plugin.name}`;
  });
  return names.length > 0 ? `use ${names.join(' or ')}` : 'it has no successor';
}

const edits = ({ meta }: DocumentedRule): string =>
  [meta.fixable && 'fix', meta.hasSuggestions && 'suggestions'].filter(Boolean).join(', ');

export function summaryBlock(rule: DocumentedRule): string {
  const { description, replaces, requiresTypeChecking } = rule.meta.docs;
  const brief = (options: unknown): string =>
    JSON.stringify(options).length > 200 ? 'with options' : `with ${code(options)}`;
  const named = presetsOf(rule).map(
    ([name, options]) => `${code(name)}${options === true ? '' : ` ${brief(options)}`}`,
  );
  return [
    `${description}.`,
    '',
    ...(rule.meta.deprecated ? [`- Deprecated: ${successorsOf(rule)}`] : []),
    ...(named.length > 0 ? [`- Presets: ${named.join('; ')}`] : []),
    `- ${requiresTypeChecking ? 'Needs types' : 'Needs no types'}`,
    ...(edits(rule) ? [`- Offers: ${edits(rule)}`] : []),
    ...(replaces ? [`- Replaces the core rule ${code(replaces)}`] : []),
  ].join('\n');
}

export function optionsBlock(rule: DocumentedRule): string {
  const rows = optionRows(rule).map(({ name, schema, defaultValue }) => [
    code(name),
    defaultValue === undefined
      ? ''
      : JSON.stringify(defaultValue).length > 200
        ? 'see below'
        : code(JSON.stringify(defaultValue)),
    schema.description ?? '',
  ]);
  return table(['Option', 'Default', 'Meaning'], rows);
}

/** A rule stands under the first of these presets that holds it. */
const GROUPS = {
  recommendedTypeChecked: 'In `recommendedTypeChecked`',
  strictTypeChecked: 'Added by `strictTypeChecked`',
  stylisticTypeChecked: 'In `stylisticTypeChecked`',
  strict: 'Only in our own presets',
};
const [UNLISTED_TYPED, UNLISTED, DEPRECATED] = ['By choice, with types', 'By choice, without types', 'Deprecated'];

function groupOf(rule: DocumentedRule): string {
  if (rule.meta.deprecated) return DEPRECATED;
  const presets = presetsOf(rule).map(([name]) => name);
  const [, title] = Object.entries(GROUPS).find(([name]) => presets.includes(name)) ?? [];
  return title ?? (rule.meta.docs.requiresTypeChecking ? UNLISTED_TYPED : UNLISTED);
}

export function rulesBlock(rules: Readonly<Record<string, DocumentedRule>>): string {
  const sections = [...Object.values(GROUPS), UNLISTED_TYPED, UNLISTED, DEPRECATED].flatMap(title => {
    const rows = Object.entries(rules)
      .filter(([, rule]) => groupOf(rule) === title)
      .map(([name, rule]) => [
        `[${name}](rules/${name}.md)`,
        rule.meta.docs.description + (rule.meta.deprecated ? `: ${successorsOf(rule)}` : ''),
        rule.meta.docs.requiresTypeChecking ? 'yes' : '',
        edits(rule),
      ]);
    return rows.length > 0 ? `### ${title}\n\n${table(['Rule', 'What it does', 'Types', 'Offers'], rows)}` : [];
  });
  return sections.join('\n\n');
}

/** Gathers the section on differences from each rule's page. */
export function differencesBlock(pages: readonly (readonly [name: string, text: string])[]): string {
  const sections = pages.flatMap(([name, page]) => {
    const section = differencesSection(page)
      .replace(/^(```\w+) .*/gm, '$1')
      .replace(/\]\((?!https?:)([^)]+)\)/g, (_, target: string) => {
        return `](${path.posix.join('rules', target.startsWith('#') ? `${name}.md${target}` : target)})`;
      });
    return section ? `## ${name}\n\n${section}` : [];
  });
  return sections.join('\n\n');
}
