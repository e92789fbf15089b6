import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { keepingComments } from '../../fix/comments';
import { keywordRange } from '../../fix/tokens';
import type { Reference } from '../../scopes/definitions';
import { markAsTypes } from './fixes';

interface Options {
  disallowTypeAnnotations: boolean;
  fixStyle: 'inline-type-imports' | 'separate-type-imports';
  prefer: 'no-type-imports' | 'type-imports';
}

export default createRule<
  [Options],
  'avoidImportType' | 'noImportTypeAnnotations' | 'someImportsAreOnlyTypes' | 'typeOverValue'
>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Require, or forbid, `type` on imports that only types use', requiresTypeChecking: false },
    fixable: 'code',
    messages: {
      avoidImportType: 'This project imports types as it does values. Drop the `type`.',
      noImportTypeAnnotations:
        'An `import()` in a type hides a dependency among the code. Import the type at the top of the file.',
      someImportsAreOnlyTypes: 'Only types use {{names}}, which the import does not show. Mark each with `type`.',
      typeOverValue: 'Only types use this import, which it does not show. Mark it with `type`.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          disallowTypeAnnotations: { type: 'boolean', description: 'Report `import()` in a type.' },
          fixStyle: {
            type: 'string',
            enum: ['separate-type-imports', 'inline-type-imports'],
            description: 'Whether the fix writes `import type { A }` or `import { type A }`.',
          },
          prefer: {
            type: 'string',
            enum: ['type-imports', 'no-type-imports'],
            description: 'Whether `type` is required or forbidden.',
          },
        },
      },
    ],
    defaultOptions: [{ disallowTypeAnnotations: true, fixStyle: 'separate-type-imports', prefer: 'type-imports' }],
  },

  create(context) {
    const { sourceCode } = context;
    const [{ disallowTypeAnnotations, fixStyle, prefer }] = context.options;
    const imports: TSESTree.ImportDeclaration[] = [];
    let hasDecorator = false;

    function forbidMark(node: TSESTree.ImportDeclaration | TSESTree.ImportSpecifier): void {
      if (prefer !== 'no-type-imports' || node.importKind !== 'type') return;
      const keyword = sourceCode.getFirstToken(node, node.type === 'ImportDeclaration' ? 1 : 0) as TSESTree.Token;
      context.report({
        node,
        messageId: 'avoidImportType',
        fix: fixer => fixer.removeRange(keywordRange(sourceCode, keyword)),
      });
    }

    function requireMark(node: TSESTree.ImportDeclaration): void {
      const unmarked = node.specifiers.filter(each => each.type !== 'ImportSpecifier' || each.importKind !== 'type');
      const types = unmarked.filter(each => {
        const references = sourceCode.getDeclaredVariables(each)[0]?.references ?? [];
        return references.length > 0 && references.every(isErased);
      });
      const [first] = types;
      if (!first) return;
      const fix = keepingComments(sourceCode, fixer =>
        markAsTypes(fixer, sourceCode, node, types, fixStyle === 'inline-type-imports'),
      );
      if (types.length === unmarked.length) {
        // `import type` takes no attributes.
        if (node.attributes.length === 0) context.report({ node, messageId: 'typeOverValue', fix });
        return;
      }
      const last = types.at(-1) ?? first;
      const areNeighbours = node.specifiers.indexOf(last) - node.specifiers.indexOf(first) < types.length;
      const loc = areNeighbours ? { start: first.loc.start, end: last.loc.end } : node.loc;
      const names = types.map(({ local }) => `\`${local.name}\``).join(', ');
      context.report({ node, loc, messageId: 'someImportsAreOnlyTypes', data: { names }, fix });
    }

    return {
      TSImportType(node) {
        if (disallowTypeAnnotations) context.report({ node, messageId: 'noImportTypeAnnotations' });
      },
      ImportSpecifier: forbidMark,
      ImportDeclaration(node) {
        forbidMark(node);
        if (prefer === 'type-imports' && node.importKind !== 'type' && node.phase !== 'defer') imports.push(node);
      },
      Decorator() {
        hasDecorator = true;
      },
      'Program:exit'() {
        // The compiler then turns annotations into values, and only types tell which.
        const services = hasDecorator ? sourceCode.parserServices : undefined;
        if (!services?.emitDecoratorMetadata || !services.experimentalDecorators) imports.forEach(requireMark);
      },
    };
  },
});

/** Whether the compiler leaves nothing of a reference. */
function isErased({ identifier, isValueReference }: Reference): boolean {
  if (!isValueReference) return true;
  let node: Exclude<TSESTree.Node, TSESTree.Program> = identifier;
  while (
    node.parent.type === 'TSQualifiedName' ||
    (node.parent.type === 'MemberExpression' && node.parent.object === node)
  )
    node = node.parent;
  return node.parent.type === 'TSTypeQuery' || node.parent.type === 'TSPropertySignature';
}
