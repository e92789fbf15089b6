import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { rangeWithParentheses } from '../ast/parentheses';
import { createRule } from '../create-rule';
import { commentsWithin } from '../fix/comments';
import { isGlobalType, usedTypeName } from '../scopes/type-names';
import { variableOf } from '../scopes/variables';

/** Their type argument follows from the arguments, and most of their constructors take none. */
const TYPED_ARRAY = /^(?:(?:Big)?(?:Int|Uint|Float)\d+|Uint8Clamped)Array$/;

export default createRule<['constructor' | 'type-annotation'], 'preferConstructor' | 'preferTypeAnnotation'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require one place for the type arguments of a new instance: the constructor or the annotation',
      requiresTypeChecking: false,
      presets: { stylisticTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      preferConstructor: 'This names `{{name}}` twice. Drop the annotation, and write `new {{name}}<…>()`.',
      preferTypeAnnotation:
        'This project puts type arguments on the left. Annotate with `{{name}}<…>`, and write `new {{name}}()`.',
    },
    schema: [
      {
        type: 'string',
        enum: ['type-annotation', 'constructor'],
        description: 'Where the type arguments go: on the `constructor`, or in a `type-annotation`.',
      },
    ],
    defaultOptions: ['constructor'],
  },

  create(context) {
    const { sourceCode } = context;
    const [style] = context.options;
    return {
      NewExpression(creation) {
        const { callee, typeArguments, parent: node } = creation;
        const target = targetOf(creation);
        if (!target || callee.type !== 'Identifier') return;
        const { name } = callee;
        const annotation = target.typeAnnotation;
        const report = (
          messageId: 'preferConstructor' | 'preferTypeAnnotation',
          fix: TSESLint.ReportFixFunction,
        ): void => {
          context.report({ node, messageId, data: { name }, fix: namesItsInstances(sourceCode, callee) ? fix : null });
        };

        if (style === 'type-annotation') {
          if (annotation || !typeArguments) return;
          const nameEnd = sourceCode.getTokenBefore(
            sourceCode.getTokenBefore(creation, ({ value }) => value === '=') ?? creation,
          );
          const text = `: ${name}${sourceCode.getText(typeArguments)}`;
          report(
            'preferTypeAnnotation',
            fixer => nameEnd && [fixer.insertTextAfter(nameEnd, text), fixer.remove(typeArguments)],
          );
          return;
        }

        const type = annotation?.typeAnnotation;
        if (typeArguments || !annotation || type?.type !== 'TSTypeReference' || usedTypeName(type) !== name) return;
        const written = type.typeArguments;
        if (!written || (TYPED_ARRAY.test(name) && isGlobalType(sourceCode, type, name))) return;
        // The flag asks for annotations.
        if (sourceCode.parserServices?.isolatedDeclarations) return;
        report('preferConstructor', fixer => moveToConstructor(fixer, sourceCode, annotation, written, creation));
      },
    };
  },
});

/** The variable, field or parameter that starts out as the new instance. */
function targetOf(
  creation: TSESTree.NewExpression,
): { typeAnnotation?: TSESTree.TSTypeAnnotation | undefined } | undefined {
  const { parent } = creation;
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.id;
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return parent.value === creation ? parent : undefined;
    case 'AssignmentPattern':
      return ['FunctionDeclaration', 'FunctionExpression'].includes(parent.parent.type) ? parent.left : undefined;
    default:
      return undefined;
  }
}

/** A variable that holds a constructor need have no type of its name, nor one with the same type parameters. */
function namesItsInstances(sourceCode: TSESLint.SourceCode, callee: TSESTree.Identifier): boolean {
  const values = variableOf(sourceCode, callee)?.defs.filter(({ isVariableDefinition }) => isVariableDefinition) ?? [];
  return values.length > 0 ? values.every(({ isTypeDefinition }) => isTypeDefinition) : callee.name !== 'Proxy';
}

function moveToConstructor(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  annotation: TSESTree.TSTypeAnnotation,
  typeArguments: TSESTree.Node,
  creation: TSESTree.NewExpression,
): TSESLint.RuleFix[] {
  const inside = sourceCode.getCommentsInside(typeArguments);
  const comments = commentsWithin(sourceCode, annotation.range)
    .filter(comment => !inside.includes(comment))
    .map(comment => sourceCode.getText(comment) + (comment.type === 'Line' ? '\n' : ''));
  const callee = rangeWithParentheses(sourceCode, creation.callee);
  const call = callee[1] === creation.range[1] ? '()' : '';
  return [
    fixer.remove(annotation),
    fixer.insertTextAfterRange(callee, comments.join('') + sourceCode.getText(typeArguments) + call),
  ];
}
