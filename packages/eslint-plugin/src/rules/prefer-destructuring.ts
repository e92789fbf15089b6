import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import type { JSONSchema, TSESTree } from '@typescript-eslint/utils';
import { coreListeners } from '../core-rule';
import { createRule } from '../create-rule';

type Place = 'AssignmentExpression' | 'VariableDeclarator';
interface Kinds {
  array?: boolean;
  object?: boolean;
}
type Options = [
  (Kinds & Partial<Record<Place, Kinds>>)?,
  { enforceForDeclarationWithTypeAnnotation?: boolean; enforceForRenamedProperties?: boolean }?,
];

const KINDS: JSONSchema.JSONSchema4 = {
  type: 'object',
  additionalProperties: false,
  properties: {
    array: { type: 'boolean', description: 'Report `const first = list[0]`.' },
    object: { type: 'boolean', description: 'Report `const name = user.name`.' },
  },
};

export default createRule<Options, 'preferDestructuring'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a pattern where a variable takes a member or an element',
      requiresTypeChecking: true,
      replaces: 'prefer-destructuring',
    },
    fixable: 'code',
    messages: { preferDestructuring: 'This takes one part of an {{type}} by hand. Destructure the {{type}}.' },
    schema: [
      {
        oneOf: [
          {
            type: 'object',
            additionalProperties: false,
            properties: {
              AssignmentExpression: { ...KINDS, description: 'What to check in assignments.' },
              VariableDeclarator: { ...KINDS, description: 'What to check in declarations.' },
            },
          },
          KINDS,
        ],
      },
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          enforceForDeclarationWithTypeAnnotation: {
            type: 'boolean',
            description: 'Also report a variable that has a type annotation.',
          },
          enforceForRenamedProperties: {
            type: 'boolean',
            description: 'Also report a variable whose name is not that of the member.',
          },
        },
      },
    ],
    // ESLint would merge a default into the other form of the first option, which the schema then refuses.
    defaultOptions: [],
  },

  create(context) {
    const types = getTypeServices(context);
    const [places = { array: true, object: true }, extras = {}] = context.options;
    const kindsIn = (place: Place): Kinds => places[place] ?? places;
    const core = coreListeners('prefer-destructuring', context, {
      options: [
        { AssignmentExpression: kindsIn('AssignmentExpression'), VariableDeclarator: kindsIn('VariableDeclarator') },
        extras,
      ],
      report(report) {
        const { node } = report as { node: TSESTree.Node };
        // The annotation would not fit the pattern.
        context.report(
          node.type === 'VariableDeclarator' && node.id.typeAnnotation ? { ...report, fix: null } : report,
        );
      },
    });

    function check(
      node: TSESTree.AssignmentExpression | TSESTree.VariableDeclarator,
      value: TSESTree.Node | null,
    ): void {
      if (value?.type !== 'MemberExpression' || value.object.type === 'Super') return;
      const isIndex = value.property.type === 'Literal' && Number.isInteger(value.property.value);
      if (!isIndex || isIterable(types, value.object)) core[node.type]?.(node);
      else if (extras.enforceForRenamedProperties && kindsIn(node.type).object)
        context.report({ node, messageId: 'preferDestructuring', data: { type: 'object' } });
    }

    return {
      AssignmentExpression(node) {
        if (node.operator === '=') check(node, node.right);
      },
      VariableDeclarator(node) {
        if (node.parent.kind.endsWith('using')) return;
        if (!node.id.typeAnnotation || extras.enforceForDeclarationWithTypeAnnotation) check(node, node.init);
      },
    };
  },
});

function isIterable(types: TypeServices, node: TSESTree.Node): boolean {
  const { checker } = types;
  const type = types.typeAt(node);
  if (['any', 'error'].includes(checker.kindOf(type))) return true;
  return checker.wellKnownProperty(checker.apparentType(type), 'iterator') !== undefined;
}
