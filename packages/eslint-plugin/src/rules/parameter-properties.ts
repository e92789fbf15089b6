import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { parameterPropertyName } from '../members/names';

interface Options {
  allow: string[];
  prefer: 'class-property' | 'parameter-property';
}

const ACCESSIBILITIES = ['private', 'protected', 'public'];

export default createRule<[Options], 'preferClassProperty' | 'preferParameterProperty'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require or disallow declaring properties as constructor parameters',
      requiresTypeChecking: false,
    },
    messages: {
      preferClassProperty:
        '`{{name}}` is declared among the parameters, where a reader does not look for a field. Declare it in the class.',
      preferParameterProperty: '`{{name}}` only takes the parameter of its name. Declare it as a parameter property.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            type: 'array',
            description: 'The exact modifiers with which a property may have the other form.',
            items: {
              type: 'string',
              enum: ['readonly', ...ACCESSIBILITIES, ...ACCESSIBILITIES.map(name => `${name} readonly`)],
            },
          },
          prefer: {
            type: 'string',
            enum: ['class-property', 'parameter-property'],
            description: 'The form to ask for.',
          },
        },
      },
    ],
    defaultOptions: [{ allow: [], prefer: 'class-property' }],
  },

  create(context) {
    const [{ allow, prefer }] = context.options;
    const isAllowed = ({
      accessibility,
      readonly,
    }: TSESTree.PropertyDefinition | TSESTree.TSParameterProperty): boolean =>
      allow.includes([accessibility, readonly && 'readonly'].filter(Boolean).join(' '));
    const annotationOf = ({ typeAnnotation }: TSESTree.Identifier | TSESTree.PropertyDefinition): string =>
      typeAnnotation ? context.sourceCode.getText(typeAnnotation) : '';

    if (prefer === 'class-property') {
      return {
        TSParameterProperty(node) {
          const { name } = parameterPropertyName(node);
          if (!isAllowed(node)) context.report({ node, messageId: 'preferClassProperty', data: { name } });
        },
      };
    }
    return {
      MethodDefinition({ kind, value, parent }) {
        if (kind !== 'constructor' || !value.body) return;
        const copied = copiedAtStart(value.body);
        for (const node of parent.body) {
          if (node.type !== 'PropertyDefinition' || node.key.type !== 'Identifier') continue;
          const { name } = node.key;
          if (node.value || node.static || node.computed || !copied.has(name) || isAllowed(node)) continue;
          const isTwin = (parameter: TSESTree.Parameter): boolean =>
            parameter.type === 'Identifier' &&
            parameter.name === name &&
            annotationOf(parameter) === annotationOf(node);
          if (value.params.some(isTwin)) context.report({ node, messageId: 'preferParameterProperty', data: { name } });
        }
      },
    };
  },
});

/** Each `a` of a `this.a = a` that comes before any statement which does more than copy a variable. */
function copiedAtStart({ body }: TSESTree.BlockStatement): Set<string> {
  const names = new Set<string>();
  for (const statement of body) {
    const copy = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (copy?.type !== 'AssignmentExpression') break;
    const { left, right, operator } = copy;
    if (left.type !== 'MemberExpression' || left.object.type !== 'ThisExpression') break;
    if (left.property.type !== 'Identifier' || right.type !== 'Identifier') break;
    if (operator === '=' && !left.computed && left.property.name === right.name) names.add(right.name);
  }
  return names;
}
