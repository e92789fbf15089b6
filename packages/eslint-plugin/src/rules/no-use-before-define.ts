import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains } from '../ast/descendants';
import { createRule } from '../create-rule';
import { type Definition, kindOf, type Reference, type Variable } from '../scopes/definitions';
import { initializersOf } from '../scopes/initializers';
import { variableOf } from '../scopes/variables';

const DEFAULTS = {
  allowNamedExports: false,
  classes: true,
  enums: true,
  functions: true,
  ignoreTypeReferences: true,
  typedefs: true,
  variables: true,
};

type Options = typeof DEFAULTS;

export default createRule<[Partial<Options> | 'nofunc'], 'noUseBeforeDefine'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow using a name above its declaration',
      requiresTypeChecking: false,
      replaces: 'no-use-before-define',
    },
    messages: { noUseBeforeDefine: '`{{name}}` is declared only after this use. Move the declaration up.' },
    schema: [
      {
        oneOf: [
          { type: 'string', enum: ['nofunc'], description: 'Short for `functions: false`.' },
          {
            type: 'object',
            additionalProperties: false,
            properties: {
              allowNamedExports: {
                type: 'boolean',
                description: 'Treat `export { name }` as any other use, which the other options may allow.',
              },
              classes: { type: 'boolean', description: 'Report a class that is used early from inside a function.' },
              enums: { type: 'boolean', description: 'Report an enum that is used early from inside a function.' },
              functions: { type: 'boolean', description: 'Report a function that is used early.' },
              ignoreTypeReferences: { type: 'boolean', description: 'Allow any early use in a type.' },
              typedefs: { type: 'boolean', description: 'Report an interface or type alias that is used early.' },
              variables: {
                type: 'boolean',
                description: 'Report a variable that is used early from inside a function.',
              },
            },
          },
        ],
      },
    ],
    defaultOptions: [DEFAULTS],
  },

  create(context) {
    const [given] = context.options;
    const options = { ...DEFAULTS, ...(given === 'nofunc' ? { functions: false } : given) };
    return {
      Program() {
        for (const reference of context.sourceCode.scopeManager?.scopes.flatMap(({ references }) => references) ?? []) {
          const { identifier: node, init } = reference;
          const definition = (reference.resolved ?? exportedValue(context.sourceCode, reference))?.defs[0];
          if (init || !definition || !isEarly(reference, definition) || !isChecked(reference, definition, options))
            continue;
          context.report({ node, messageId: 'noUseBeforeDefine', data: { name: node.name } });
        }
      },
    };
  },
});

/** The scopes resolve `export type { name }` to types alone, though it can name a value. */
function exportedValue(sourceCode: TSESLint.SourceCode, { identifier }: Reference): Variable | undefined {
  const isExported = identifier.type === 'Identifier' && identifier.parent.type === 'ExportSpecifier';
  return isExported ? variableOf(sourceCode, identifier) : undefined;
}

function isEarly({ identifier, from, resolved, isValueReference }: Reference, { name, node }: Definition): boolean {
  if (identifier.range[1] >= name.range[1]) {
    return (
      isValueReference && from === resolved?.scope && initializersOf(name).some(value => contains(value, identifier))
    );
  }
  // The decorators of a class are applied once it exists.
  return !isInOwnDecorator(identifier, node);
}

function isInOwnDecorator(identifier: TSESTree.Node, node: TSESTree.Node): boolean {
  return (
    node.type === 'ClassDeclaration' &&
    'decorators' in node &&
    node.decorators.some(decorator => contains(decorator, identifier))
  );
}

function isChecked(
  { identifier, from, resolved, isTypeReference }: Reference,
  definition: Definition,
  options: Options,
): boolean {
  let { parent } = identifier;
  if (parent.type === 'ExportSpecifier' && !options.allowNamedExports) return true;
  while (parent.type === 'TSQualifiedName') parent = parent.parent;
  if (options.ignoreTypeReferences && (isTypeReference || parent.type === 'TSTypeQuery')) return false;
  const scopeKind: string = from.type;
  if (scopeKind === 'functionType') return false;
  const runsAtOnce = from.variableScope === resolved?.scope.variableScope;
  switch (kindOf(definition)) {
    case 'FunctionName':
      return options.functions;
    case 'Type':
      return options.typedefs;
    case 'ClassName':
      return runsAtOnce || options.classes;
    case 'TSEnumName':
      return runsAtOnce || options.enums;
    case 'Variable':
      return runsAtOnce || options.variables;
    default:
      return true;
  }
}
