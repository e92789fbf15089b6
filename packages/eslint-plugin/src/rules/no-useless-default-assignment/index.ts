import { getTypeServices } from '@typeward/parser-services';
import type { TypeKind } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { isUndefinedName } from '../../conditions/comparisons';
import { constrained, includesKind, OPEN_KINDS } from '../../conditions/kinds';
import { NULL_CHECKS, type NullChecksOption, requireStrictNullChecks } from '../../conditions/strict-null-checks';
import { createRule } from '../../create-rule';
import { keepingComments } from '../../fix/comments';
import { allowsTypeSyntax } from '../../fix/type-syntax';
import { givenToParameter, givenToPart } from './sources';

const MESSAGES = {
  ...NULL_CHECKS.messages,
  preferOptionalSyntax: '`= undefined` only makes this parameter optional. Say that with `?`.',
  removeDefaultAssignment: 'Drop the default.',
  uselessDefaultAssignment: 'By its type, this value is never `undefined`. Remove the default, or correct the type.',
  uselessUndefined: 'This default replaces `undefined` with `undefined`. Remove it.',
  useOptionalSyntax: 'Mark the parameter with `?`.',
};

const MAY_BE_UNDEFINED: readonly TypeKind[] = [...OPEN_KINDS, 'undefined', 'void', 'type-parameter', 'deferred'];

export default createRule<[NullChecksOption], keyof typeof MESSAGES>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a default value that can never take effect',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [{ type: 'object', additionalProperties: false, properties: NULL_CHECKS.properties }],
    defaultOptions: [NULL_CHECKS.defaults],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);

    function isAlwaysGiven(node: TSESTree.AssignmentPattern): boolean {
      const { parent } = node;
      const given = isFunction(parent) ? givenToParameter(types, parent, node) : givenToPart(types, node);
      return !!given?.every(type => !includesKind(types.checker, constrained(types.checker, type), MAY_BE_UNDEFINED));
    }

    function removal(node: TSESTree.AssignmentPattern, markedAt?: number): TSESLint.ReportFixFunction {
      return keepingComments(sourceCode, fixer => [
        ...(markedAt === undefined ? [] : [fixer.insertTextAfterRange([markedAt, markedAt], '?')]),
        fixer.removeRange([node.left.range[1], node.range[1]]),
      ]);
    }

    function checkUndefined(node: TSESTree.AssignmentPattern): void {
      const { left, right } = node;
      const parameter = node.parent.type === 'TSParameterProperty' ? node.parent : node;
      const fn = isFunction(parameter.parent) ? parameter.parent : undefined;
      const annotation = left.typeAnnotation?.typeAnnotation;
      if (fn && annotation && includesKind(types.checker, types.typeAt(annotation), [...OPEN_KINDS, 'undefined'])) {
        const later = fn.params.filter(other => other.range[0] > node.range[0]);
        const name = left.type === 'Identifier' && sourceCode.getTokenBefore(left.typeAnnotation ?? left);
        const fix = name && later.every(isOptional) ? removal(node, name.range[1]) : () => null;
        context.report({
          node: right,
          messageId: 'preferOptionalSyntax',
          suggest: [{ messageId: 'useOptionalSyntax', fix }],
        });
        return;
      }
      // Without its default, a parameter is required, and has no type unless it is given one.
      const isNeeded =
        !!fn && allowsTypeSyntax(context.filename) && (fn.type === 'FunctionDeclaration' || !types.contextualType(fn));
      const suggest = isNeeded ? [] : [{ messageId: 'removeDefaultAssignment', fix: removal(node) } as const];
      context.report({ node: right, messageId: 'uselessUndefined', suggest });
    }

    types.warmUp<TSESTree.Node>({ AssignmentPattern: isAlwaysGiven });

    return {
      Program: () => {
        requireStrictNullChecks(context, context.options[0]);
      },
      AssignmentPattern(node) {
        if (isUndefinedName(node.right)) checkUndefined(node);
        else if (isAlwaysGiven(node)) {
          const suggest = [{ messageId: 'removeDefaultAssignment', fix: removal(node) } as const];
          context.report({ node: node.right, messageId: 'uselessDefaultAssignment', suggest });
        }
      },
    };
  },
});

function isOptional(parameter: TSESTree.Parameter): boolean {
  const node = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  return node.type === 'AssignmentPattern' || node.type === 'RestElement' || node.optional;
}
