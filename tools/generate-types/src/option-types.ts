import { compile, type JSONSchema } from 'json-schema-to-typescript';

export function pascalCase(name: string): string {
  return name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** ESLint's short form, a list, gives the schema of each option in turn. */
function wholeSchema(schema: JSONSchema | JSONSchema[]): JSONSchema {
  return Array.isArray(schema) ? { type: 'array', items: schema, minItems: 0, maxItems: schema.length } : schema;
}

/**
 * The declarations of one rule's options, in a namespace of their own so that the names of their parts cannot clash with
 * another rule's. The list of options is `<namespace>.Options`.
 */
export async function optionTypes(namespace: string, schema: JSONSchema | JSONSchema[]): Promise<string> {
  const isEmpty = Array.isArray(schema) && schema.length === 0;
  const settings = { bannerComment: '', additionalProperties: false, format: false };
  const body = isEmpty
    ? 'export type Options = [];'
    : await compile({ ...structuredClone(wholeSchema(schema)), title: 'Options' }, 'Options', settings);
  return `declare namespace ${namespace} {\n${body}\n}`;
}
