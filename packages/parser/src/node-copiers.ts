import type { Lines } from './lines';
import type { Node, OxcNode } from './syntax';

export interface CopyContext {
  readonly lines: Lines;
  node(node: OxcNode): Node;
  list(nodes: readonly (OxcNode | null)[]): (Node | null)[];
}

export type Copier = (node: OxcNode, context: CopyContext) => Node;

/** Where these are absent, typescript-eslint's parser has `undefined` and oxc-parser has `null`. */
const UNDEFINED_KEYS = new Set([
  ...['accessibility', 'constraint', 'default', 'directive', 'initializer', 'readonly', 'returnType'],
  ...['superTypeArguments', 'typeAnnotation', 'typeArguments', 'typeParameters'],
  ...['RestElement.value', 'TSDeclareFunction.body'],
]);
const NULL_KEYS = new Set(['TSImportType.typeArguments', 'TSTypePredicate.typeAnnotation']);
const DROPPED_KEYS = new Set(['type', 'start', 'end', 'hashbang']);

/**
 * Compiles a function that copies nodes of the sample's shape, adding `range` and `loc`. One object literal for each
 * type of node is several times faster than a loop over keys, and this runs for every node of every file. Only the
 * parser's own names of types and keys go into the code, never the text of a file.
 */
export function compileCopier(sample: OxcNode, childKeys: readonly string[]): Copier {
  const fields = Object.keys(sample)
    .filter(key => !DROPPED_KEYS.has(key))
    .map(key => {
      const path = `${sample.type}.${key}`;
      const isUndefined = UNDEFINED_KEYS.has(path) || (UNDEFINED_KEYS.has(key) && !NULL_KEYS.has(path));
      const absent = isUndefined ? 'undefined' : 'null';
      const value = `node.${key}`;
      if (Array.isArray(sample[key])) return `${key}: context.list(${value})`;
      return `${key}: ${value} === null ? ${absent} : ${childKeys.includes(key) ? `context.node(${value})` : value}`;
    });
  const place = 'range: [node.start, node.end], loc: context.lines.location(node.start, node.end)';
  const members = [`type: '${sample.type}'`, ...fields, place];
  // eslint-disable-next-line typeward/no-implied-eval
  return new Function('node', 'context', `return { ${members.join(', ')} };`) as Copier;
}
