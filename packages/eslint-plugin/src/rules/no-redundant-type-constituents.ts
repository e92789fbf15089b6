import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { type Checker, type Type, type TypeKind, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';

type MessageId = 'errorTypeOverrides' | 'literalOverridden' | 'overridden' | 'overrides' | 'primitiveOverridden';

/** One of the types that a constituent stands for. */
interface Part {
  readonly type: Type;
  readonly kind: TypeKind;
  /** `string` is a primitive, and `'a'` a literal. An enum member is neither. */
  readonly role: 'primitive' | 'literal' | 'other';
}

const PRIMITIVES: ReadonlySet<TypeKind> = new Set(['string', 'number', 'bigint', 'boolean']);

const IN_UNION: Partial<Record<TypeKind, MessageId>> = {
  any: 'overrides',
  error: 'errorTypeOverrides',
  unknown: 'overrides',
  never: 'overridden',
};

const IN_INTERSECTION: typeof IN_UNION = { ...IN_UNION, unknown: 'overridden', never: 'overrides' };

export default createRule<[], MessageId>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow members of a union or an intersection that do nothing, or that undo the others',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true },
    },
    messages: {
      errorTypeOverrides:
        '`{{name}}` does not resolve, so it acts as `any` and swallows the rest of this {{compound}}. Mend its name or import.',
      literalOverridden: '`{{primitive}}` already takes in {{literals}}. Remove one or the other from this union.',
      overridden: '`{{name}}` changes nothing in this {{compound}}. Remove it.',
      overrides: '`{{name}}` swallows the rest of this {{compound}}. Remove it, or write it alone.',
      primitiveOverridden: '`{{primitive}}` adds nothing to {{literals}}. Remove it from this intersection.',
    },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    const types = getTypeServices(context);
    const ask = (node: { types: TSESTree.TypeNode[] }): unknown => node.types.map(member => partsOf(types, member));
    types.warmUp<TSESTree.Node>({ TSUnionType: ask, TSIntersectionType: ask });

    const listed = (parts: readonly Part[]): string =>
      parts
        .map(({ type }) => `\`${types.checker.printType(type)}\``)
        .sort()
        .join(', ');

    function reportExtreme(node: TSESTree.Node, { kind }: Part, compound: 'union' | 'intersection'): void {
      const messageId = (compound === 'union' ? IN_UNION : IN_INTERSECTION)[kind];
      const name = kind === 'error' ? context.sourceCode.getText(node) : kind;
      if (messageId) context.report({ node, messageId, data: { name, compound } });
    }

    return {
      TSUnionType(union) {
        const members = union.types.map(node => ({ node, parts: partsOf(types, node) }));
        const primitives = primitivesIn(members.flatMap(({ parts }) => parts));
        for (const { node, parts } of members) {
          // In a result, `never` tells the reader that the function may throw.
          for (const part of parts)
            if (part.kind !== 'never' || !isReturnType(union)) reportExtreme(node, part, 'union');
          for (const primitive of primitives) {
            const literals = parts.filter(({ kind, role }) => role === 'literal' && kind === primitive);
            if (literals.length > 0)
              context.report({ node, messageId: 'literalOverridden', data: { primitive, literals: listed(literals) } });
          }
        }
      },

      TSIntersectionType(intersection) {
        const members = intersection.types.map(node => ({ node, parts: partsOf(types, node) }));
        for (const { node, parts } of members) {
          for (const part of parts)
            if (part.kind !== 'never' || parts.length === 1) reportExtreme(node, part, 'intersection');
        }
        const written = members.filter(({ node, parts }) => node.type === 'TSBooleanKeyword' || !isBoolean(parts));
        const all = written.flatMap(({ parts }) => parts);
        const primitives = primitivesIn(all);
        const unions = written.filter(({ parts }) => parts.length > 1);
        const report = (node: TSESTree.Node, primitive: string, literals: readonly Part[]): void => {
          context.report({ node, messageId: 'primitiveOverridden', data: { primitive, literals: listed(literals) } });
        };
        for (const { node, parts } of unions) {
          if (parts.every(({ kind, role }) => role === 'literal' && primitives.has(kind)))
            report(node, [...new Set(parts.map(({ kind }) => kind))].sort().join(' & '), parts);
        }
        for (const { node, parts } of unions.length === 0 ? written : []) {
          const [primitive] = primitivesIn(parts);
          const literals = all.filter(({ kind, role }) => role === 'literal' && kind === primitive);
          if (primitive && literals.length > 0) report(node, primitive, literals);
        }
      },
    };
  },
});

function partsOf(types: TypeServices, node: TSESTree.TypeNode): Part[] {
  if (node.type === 'TSUnionType') return node.types.flatMap(member => partsOf(types, member));
  const { checker } = types;
  const type = types.typeAt(node);
  const parts = unionMembers(checker, type).map(member => partOf(checker, member));
  const isWholeBoolean = parts.length === 2 && parts.every(({ kind }) => kind === 'boolean');
  return isWholeBoolean ? [{ type, kind: 'boolean', role: 'primitive' }] : parts;
}

function partOf(checker: Checker, type: Type): Part {
  const found = checker.kindOf(type);
  // Only a name that does not resolve leaves its name on the type.
  const kind = found === 'error' && !checker.aliasOf(type) ? 'any' : found;
  if (!PRIMITIVES.has(kind) || checker.symbolOf(type)) return { type, kind, role: 'other' };
  const isLiteral = checker.literalValue(type) !== undefined || checker.templateHoles(type).length > 0;
  return { type, kind, role: isLiteral ? 'literal' : 'primitive' };
}

function isBoolean([first, ...others]: readonly Part[]): boolean {
  return others.length === 0 && first?.kind === 'boolean' && first.role === 'primitive';
}

function primitivesIn(parts: readonly Part[]): Set<TypeKind> {
  return new Set(parts.filter(({ role }) => role === 'primitive').map(({ kind }) => kind));
}

function isReturnType({ parent }: TSESTree.TSUnionType): boolean {
  return parent.type === 'TSTypeAnnotation' && 'params' in parent.parent;
}
