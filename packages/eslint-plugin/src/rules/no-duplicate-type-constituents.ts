import { getTypeServices } from '@typeward/parser-services';
import type { Type } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { commentsWithin } from '../fix/comments';

interface Options {
  ignoreIntersections: boolean;
  ignoreUnions: boolean;
}

type Compound = TSESTree.TSIntersectionType | TSESTree.TSUnionType;

export default createRule<[Options], 'duplicate' | 'unnecessary'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow naming a type twice in a union or an intersection',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    fixable: 'code',
    messages: {
      duplicate: 'This repeats `{{previous}}`, so it adds nothing. Remove it, or name the type that was meant.',
      unnecessary: 'The `?` already lets this parameter be `undefined`. Remove it from the type.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreIntersections: { type: 'boolean', description: 'Leave `A & B` alone.' },
          ignoreUnions: { type: 'boolean', description: 'Leave `A | B` alone.' },
        },
      },
    ],
    defaultOptions: [{ ignoreIntersections: false, ignoreUnions: false }],
  },

  create(context) {
    const { sourceCode } = context;
    const [{ ignoreIntersections, ignoreUnions }] = context.options;
    const types = getTypeServices(context);
    const ask = (node: Compound): unknown => node.types.map(types.typeAt);
    types.warmUp<TSESTree.Node>({ TSUnionType: ask, TSIntersectionType: ask });

    function check(root: Compound): void {
      if (root.parent.type === root.type) return;
      const seen = new Map<Type | string, TSESTree.TypeNode>();
      const isOptional = root.type === 'TSUnionType' && typesOptionalParameter(root);
      const visit = (node: TSESTree.TypeNode, holder: Compound): void => {
        const type = types.typeAt(node);
        const kind = types.checker.kindOf(type);
        if (kind === 'error') return;
        const keys = [type, spelling(node)];
        const previous = keys.map(key => seen.get(key)).find(Boolean);
        if (previous) {
          const data = { previous: sourceCode.getText(previous).replace(/\s+/g, ' ') };
          context.report({ messageId: 'duplicate', data, ...removal(sourceCode, node, holder) });
          return;
        }
        if (isOptional && kind === 'undefined')
          context.report({ messageId: 'unnecessary', ...removal(sourceCode, node, holder) });
        if (node.type === root.type) for (const inner of node.types) visit(inner, node);
        for (const key of keys) if (!seen.has(key)) seen.set(key, node);
      };
      for (const node of root.types) visit(node, root);
    }

    return { ...(!ignoreUnions && { TSUnionType: check }), ...(!ignoreIntersections && { TSIntersectionType: check }) };
  },
});

function typesOptionalParameter({ parent }: Compound): boolean {
  const name = parent.type === 'TSTypeAnnotation' ? parent.parent : undefined;
  return name?.type === 'Identifier' && name.optional && 'params' in name.parent;
}

/** The same for two types that are written alike, which the compiler keeps apart if they are object types. */
function spelling(node: TSESTree.TypeNode): string {
  return JSON.stringify(node, (key, value: unknown) => {
    if (['parent', 'range', 'loc', 'start', 'end'].includes(key)) return undefined;
    return typeof value === 'bigint' ? String(value) : value;
  });
}

/** Where a constituent is, and the fix that takes it away with its parentheses and one operator. */
function removal(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TypeNode,
  holder: Compound,
): { loc: TSESTree.SourceLocation; fix: TSESLint.ReportFixFunction } {
  const parentheses: TSESTree.Token[] = [];
  let [before, after] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)];
  while (before?.value === '(' && after?.value === ')' && before.range[0] >= holder.range[0]) {
    parentheses.push(before, after);
    [before, after] = [sourceCode.getTokenBefore(before), sourceCode.getTokenAfter(after)];
  }
  const operator = before && before.range[0] >= holder.range[0] ? before : after;
  const inner = commentsWithin(sourceCode, node.range).length > 0 ? sourceCode.getTokens(node) : [node];
  return {
    loc: { start: node.loc.start, end: (parentheses.at(-1) ?? node).loc.end },
    fix: fixer =>
      operator && holder.types.length > 1 ? [operator, ...parentheses, ...inner].map(part => fixer.remove(part)) : null,
  };
}
