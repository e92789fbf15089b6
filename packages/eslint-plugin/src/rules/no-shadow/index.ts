import type { TSESLint } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { isDeclarationFile } from '../../scopes/ambient';
import { kindOf, type Variable } from '../../scopes/definitions';
import { mayShadow, type Options } from './exemptions';

export default createRule<[Options], 'noEnumShadow' | 'noShadow' | 'noShadowGlobal'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a name that hides one of an outer scope',
      requiresTypeChecking: false,
      replaces: 'no-shadow',
    },
    messages: {
      noEnumShadow: 'This hides the enum `{{name}}` of line {{line}}. Rename one of the two.',
      noShadow: 'This hides the `{{name}}` of line {{line}}. Rename one of the two.',
      noShadowGlobal: 'This hides the global `{{name}}`. Choose another name.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: { type: 'array', items: { type: 'string' }, description: 'Names that may hide others.' },
          builtinGlobals: { type: 'boolean', description: 'Report a name that hides a built-in or configured global.' },
          hoist: {
            type: 'string',
            enum: ['all', 'functions', 'functions-and-types', 'never', 'types'],
            description: 'Which outer declarations count even when they come later in the file.',
          },
          ignoreFunctionTypeParameterNameValueShadow: {
            type: 'boolean',
            description: 'Allow any name for the parameter of a signature without a body.',
          },
          ignoreOnInitialization: {
            type: 'boolean',
            description: "Allow a variable's name in a callback of the call that initializes it.",
          },
          ignoreTypeValueShadow: {
            type: 'boolean',
            description: 'Allow a type with the name of a value, and the reverse.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        allow: [],
        builtinGlobals: false,
        hoist: 'functions-and-types',
        ignoreFunctionTypeParameterNameValueShadow: true,
        ignoreOnInitialization: false,
        ignoreTypeValueShadow: true,
      },
    ],
  },

  create(context) {
    const [options] = context.options;
    function check(inner: Variable): void {
      const {
        name,
        scope,
        defs,
        identifiers: [node],
      } = inner;
      // A class has its name a second time in its own scope.
      if (!node || (scope.block.type === 'ClassDeclaration' && scope.block.id === node)) return;
      const outer = lookUp(scope.upper, name);
      if (!outer || name === 'this' || options.allow.includes(name) || isInDeclareGlobal(scope)) return;
      const isDeclared = defs.some(
        each =>
          [each.node, each.parent].some(part => part && 'declare' in part && part.declare) &&
          kindOf(each) !== 'Parameter',
      );
      if ((isDeclared && isDeclarationFile(context.filename)) || mayShadow(inner, outer, options)) return;
      const line = outer.identifiers[0]?.loc.start.line;
      const isEnum = outer.defs.some(each => kindOf(each) === 'TSEnumName');
      context.report({
        node,
        messageId: isEnum ? 'noEnumShadow' : line ? 'noShadow' : 'noShadowGlobal',
        data: { name, line },
      });
    }
    return {
      'Program:exit'() {
        for (const scope of context.sourceCode.scopeManager?.scopes ?? [])
          if (scope.upper) scope.variables.forEach(check);
      },
    };
  },
});

function lookUp(scope: TSESLint.Scope.Scope | null, name: string): Variable | undefined {
  return scope ? (scope.set.get(name) ?? lookUp(scope.upper, name)) : undefined;
}

function isInDeclareGlobal({ block, upper }: TSESLint.Scope.Scope): boolean {
  return (
    (block.type === 'TSModuleDeclaration' && block.kind === 'global') || (upper !== null && isInDeclareGlobal(upper))
  );
}
