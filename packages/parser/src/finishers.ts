import { decodeEntities } from './entities';
import type { Node } from './syntax';
import { Hint, type TokenHints } from './token-hints';

/** Runs on a node once it and its children are copied: notes what the tokenizer must know, and evens out the rest. */
export type Finisher = (node: Node, hints: TokenHints) => void;

const child = (node: Node, key: string): Node => node[key] as Node;

/** An older name of a member, which plugins still read. Like typescript-eslint's, it is not enumerable. */
function alias(node: Node, name: string, value: unknown): void {
  Object.defineProperty(node, name, { value, writable: true, configurable: true });
}

const operator: Finisher = (node, hints) => {
  if (/^[<>]./.test(node.operator as string)) hints.add(child(node, 'left').range[1], Hint.AngleOperator);
};

const thisInTag: Finisher = (node, hints) => {
  let name = child(node, 'name');
  while (name.type === 'JSXMemberExpression') name = child(name, 'object');
  if (name.name === 'this') hints.addSpan('Keyword', ...name.range);
};

const assertions: Finisher = node => alias(node, 'assertions', node.attributes);

export const FINISHERS: Readonly<Record<string, Finisher>> = {
  Identifier: (node, hints) => hints.add(node.range[0], Hint.Name),
  MetaProperty: (node, hints) => hints.remove(node.range[0], Hint.Name),
  MemberExpression(node, hints) {
    if (hints.jsxDepth === 0 || node.computed) return;
    for (const { type, range } of [child(node, 'object'), child(node, 'property')]) {
      if (type === 'Identifier') hints.add(range[0], Hint.JsxName);
    }
  },
  AssignmentPattern(node) {
    // oxc-parser starts a decorated parameter at its decorators, but only if it has a default value.
    const left = child(node, 'left');
    if ((node.decorators as Node[]).length > 0) [node.range[0], node.loc.start] = [left.range[0], left.loc.start];
  },
  StaticBlock(node) {
    for (const statement of node.body as Node[]) {
      const value = statement.type === 'ExpressionStatement' ? child(statement, 'expression') : undefined;
      if (typeof value?.value !== 'string' || value.range[0] !== statement.range[0]) break;
      statement.directive = (value.raw as string).slice(1, -1);
    }
  },
  Literal(node, hints) {
    if (!node.regex) return;
    hints.addSpan('RegularExpression', ...node.range);
    // oxc-parser sorts the flags.
    const raw = node.raw as string;
    (node.regex as { flags: string }).flags = raw.slice(raw.lastIndexOf('/') + 1);
  },
  TemplateElement: (node, hints) => hints.addSpan('Template', ...node.range),
  TSTypeQuery(node, hints) {
    const { type, range } = child(node, 'exprName');
    if (type !== 'TSImportType') hints.add(range[0], Hint.Name);
  },
  TSParameterProperty(node) {
    // oxc-parser leaves the closing parenthesis of a default value out of the parameter.
    const parameter = child(node, 'parameter');
    [parameter.range[1], parameter.loc.end] = [node.range[1], node.loc.end];
  },
  BinaryExpression: operator,
  AssignmentExpression: operator,
  JSXIdentifier: (node, hints) => hints.addSpan('JSXIdentifier', ...node.range),
  JSXNamespacedName(node, hints) {
    for (const part of ['namespace', 'name']) hints.addSpan('Identifier', ...child(node, part).range);
  },
  JSXOpeningElement: thisInTag,
  JSXClosingElement: thisInTag,
  JSXText(node, hints) {
    hints.addSpan('JSXText', ...node.range);
    node.value = decodeEntities(node.raw as string);
  },
  JSXAttribute(node, hints) {
    const value = node.value as Node | null;
    if (value?.type !== 'Literal') return;
    hints.addSpan('JSXText', ...value.range);
    value.value = decodeEntities(value.value as string);
  },
  ImportDeclaration: assertions,
  ExportAllDeclaration: assertions,
  ExportNamedDeclaration: assertions,
  ImportExpression: node => alias(node, 'attributes', node.options),
  TSEnumDeclaration: node => alias(node, 'members', child(node, 'body').members),
  TSEnumMember(node) {
    const { computed } = node;
    delete node.computed;
    alias(node, 'computed', computed);
  },
  TSImportType(node, hints) {
    const [keyword] = ((node.options as Node | null)?.properties ?? []) as Node[];
    if (keyword) hints.remove(keyword.range[0], Hint.Name);
    const source = child(node, 'source');
    alias(node, 'argument', { type: 'TSLiteralType', literal: source, range: source.range, loc: source.loc });
  },
  TSMappedType(node) {
    const [name, constraint] = [child(node, 'key'), child(node, 'constraint')];
    const range = [name.range[0], constraint.range[1]];
    const loc = { start: name.loc.start, end: constraint.loc.end };
    const modifiers = { const: false, in: false, out: false, default: undefined };
    alias(node, 'typeParameter', { type: 'TSTypeParameter', name, constraint, ...modifiers, range, loc });
  },
};
