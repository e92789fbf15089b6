import type { JSONSchema } from 'json-schema-to-typescript';

export interface DocumentedRule {
  readonly meta: {
    readonly docs: {
      readonly description: string;
      readonly presets?: Readonly<Record<string, unknown>>;
      readonly replaces?: string;
    };
    readonly schema: JSONSchema | JSONSchema[];
    readonly defaultOptions?: readonly unknown[];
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
const table = (header: string[], rows: string[][]): string =>
  [header, header.map(() => '---'), ...rows]
    .map(cells => `| ${cells.map(cell => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

/** The schemas that a value may have to meet, and those of a list's entries. */
function branches(schema: JSONSchema): JSONSchema[] {
  const items = [schema.items ?? [], typeof schema.additionalItems === 'object' ? schema.additionalItems : []].flat();
  const nested = schema.tsType?.includes('Specifier[]')
    ? []
    : [...(schema.oneOf ?? []), ...(schema.anyOf ?? []), ...items];
  return [schema, ...nested.flatMap(inner => branches(inner as JSONSchema))];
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
      name: String(choice.enum?.[0]),
      schema: choice,
      defaultValue: choice.enum?.[0] === defaults || undefined,
    }));
    return [...modes, ...rowsOf(schema, defaults, '')];
  });
  return rows.filter((row, index) => rows.findIndex(({ name }) => name === row.name) === index);
}

function presetOf({ meta }: DocumentedRule): string {
  return Object.keys(meta.docs.presets ?? {}).includes('recommended')
    ? 'recommended'
    : meta.docs.presets?.strict
      ? 'strict'
      : 'all';
}

const edits = ({ meta }: DocumentedRule): string =>
  [meta.fixable && 'fix', meta.hasSuggestions && 'suggestions'].filter(Boolean).join(', ');

export function summaryBlock(rule: DocumentedRule): string {
  const { description, presets = {}, replaces } = rule.meta.docs;
  const { recommended, strict = recommended } = presets;
  const brief = (options: unknown): string =>
    JSON.stringify(options).length > 200 ? 'with options' : `with ${code(options)}`;
  const levels = Object.entries({ recommended, strict }).filter(([, options]) => options);
  const named = levels.map(([level, options]) => `${code(level)}${options === true ? '' : ` ${brief(options)}`}`);
  return [
    `${description}.`,
    '',
    `- Presets: ${[...named, code('all')].join('; ')}`,
    ...(edits(rule) ? [`- Offers: ${edits(rule)}`] : []),
    ...(replaces ? [`- Replaces the core rule ${code(replaces)}`] : []),
  ].join('\n');
}

export function optionsBlock(rule: DocumentedRule): string {
  const rows = optionRows(rule).map(({ name, schema, defaultValue }) => [
    code(name),
    defaultValue === undefined ? '' : code(JSON.stringify(defaultValue)),
    schema.description ?? '',
  ]);
  return table(['Option', 'Default', 'Meaning'], rows);
}

export function rulesBlock(rules: Readonly<Record<string, DocumentedRule>>): string {
  const rows = Object.entries(rules).map(([name, rule]) => [
    `[${name}](rules/${name}.md)`,
    rule.meta.docs.description,
    code(presetOf(rule)),
    edits(rule),
  ]);
  return table(['Rule', 'What it does', 'From preset', 'Offers'], rows);
}
