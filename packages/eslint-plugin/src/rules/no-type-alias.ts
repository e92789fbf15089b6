import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';

const SOMEWHERE = ['always', 'never', 'in-unions', 'in-intersections', 'in-unions-and-intersections'];
const ANYWHERE = ['always', 'never'];

/** Each option, with what it is about and the values that it takes. */
const KINDS = {
  allowAliases: ['a name, keyword, literal or array', SOMEWHERE],
  allowCallbacks: ['a function type', ANYWHERE],
  allowConditionalTypes: ['a conditional type', ANYWHERE],
  allowConstructors: ['a constructor type', ANYWHERE],
  allowGenerics: ['a type with type arguments', ANYWHERE],
  allowLiterals: ['an object type', SOMEWHERE],
  allowMappedTypes: ['a mapped type', SOMEWHERE],
  allowTupleTypes: ['a tuple', SOMEWHERE],
} satisfies Record<string, [string, string[]]>;

type Kind = keyof typeof KINDS;

const KIND_OF_NODE: Partial<Record<string, Kind>> = {
  TSConditionalType: 'allowConditionalTypes',
  TSConstructorType: 'allowConstructors',
  TSFunctionType: 'allowCallbacks',
  TSMappedType: 'allowMappedTypes',
  TSTupleType: 'allowTupleTypes',
  TSTypeLiteral: 'allowLiterals',
};

export default createRule<[Record<Kind, string>], 'noCompositionAlias' | 'noTypeAlias'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow type aliases, except for the kinds of type that you allow',
      requiresTypeChecking: false,
    },
    deprecated: {
      message: 'Many types can only be named by an alias. consistent-type-definitions covers those that have a choice.',
      replacedBy: [{ rule: { name: 'consistent-type-definitions' } }],
    },
    messages: {
      noTypeAlias: 'This project gives no alias to {{kind}}. Write the type where it is used, or declare an interface.',
      noCompositionAlias:
        'This project gives no alias to {{composition}} that hold {{kind}}. Write the type where it is used.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: Object.fromEntries(
          Object.entries(KINDS).map(([option, [kind, values]]) => [
            option,
            { type: 'string', enum: values, description: `Where an alias may hold ${kind}.` },
          ]),
        ),
      },
    ],
    defaultOptions: [Object.fromEntries(Object.keys(KINDS).map(option => [option, 'never'])) as Record<Kind, string>],
  },

  create(context) {
    const [options] = context.options;
    return {
      TSTypeAliasDeclaration({ typeAnnotation }) {
        const parts = partsOf(typeAnnotation);
        for (const node of parts) {
          const kind = kindOf(node);
          const allowed = kind ? options[kind] : 'never';
          const isAlone = parts.length === 1;
          const composition = node.parent.type === 'TSUnionType' ? 'unions' : 'intersections';
          if (allowed === 'always' || (!isAlone && allowed.includes(composition))) continue;
          const data = { kind: kind ? KINDS[kind][0] : 'this kind of type', composition };
          context.report({ node, messageId: isAlone ? 'noTypeAlias' : 'noCompositionAlias', data });
        }
      },
    };
  },
});

function partsOf(type: TSESTree.TypeNode): TSESTree.TypeNode[] {
  return type.type === 'TSUnionType' || type.type === 'TSIntersectionType' ? type.types.flatMap(partsOf) : [type];
}

/** No option covers `this` and `unique symbol`, which no alias can hold. */
function kindOf(type: TSESTree.TypeNode): Kind | undefined {
  if (type.type === 'TSThisType' || (type.type === 'TSTypeOperator' && type.operator === 'unique')) return undefined;
  if (type.type === 'TSTypeOperator' && type.typeAnnotation?.type === 'TSTupleType') return 'allowTupleTypes';
  if (type.type === 'TSTypeReference' && type.typeArguments) return 'allowGenerics';
  return KIND_OF_NODE[type.type] ?? 'allowAliases';
}
