/** A JSON Schema, in the part of draft 4 that is used here. */
export type SpecifierSchema =
  | { type: 'string'; description?: string; enum?: string[] }
  | { oneOf: SpecifierSchema[]; description?: string }
  | { type: 'array'; items: SpecifierSchema; description?: string; minItems?: number; uniqueItems?: boolean }
  | { type: 'object'; properties: Record<string, SpecifierSchema>; required: string[]; additionalProperties: false };

function entrySchema(
  from: string,
  more: Record<string, SpecifierSchema>,
  required: string[],
): Extract<SpecifierSchema, { type: 'object' }> {
  return {
    type: 'object',
    properties: {
      from: { type: 'string', enum: [from], description: 'Where it is declared.' },
      name: {
        description: 'A name, `Owner.member`, `Owner.*` or `/pattern/`, or a list of these.',
        oneOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' }, minItems: 1, uniqueItems: true }],
      },
      ...more,
    },
    required: ['from', 'name', ...required],
    additionalProperties: false,
  };
}

/** The schema of an entry, for each value of `from`. */
export const ENTRY_SCHEMAS = {
  file: entrySchema('file', { path: { type: 'string', description: 'The declaring file, or a glob.' } }, []),
  lib: entrySchema('lib', {}, []),
  package: entrySchema('package', { package: { type: 'string', description: 'The package, as it is imported.' } }, [
    'package',
  ]),
};

/** The JSON Schema of a list of specifiers, for a rule's `meta.schema`. */
export const typeOrValueSpecifiersSchema: { type: 'array'; items: { oneOf: SpecifierSchema[] } } = {
  type: 'array',
  items: { oneOf: [{ type: 'string' }, ...Object.values(ENTRY_SCHEMAS)] },
};

/**
 * A schema that lets every entry through, for a rule that calls `compileSpecifiers`. ESLint answers a malformed entry
 * with the complaints of all four forms at once; `compileSpecifiers` says what to write.
 */
export const uncheckedSpecifiersSchema: { type: 'array'; tsType: string } = {
  type: 'array',
  tsType: 'TypeOrValueSpecifier[]',
};
