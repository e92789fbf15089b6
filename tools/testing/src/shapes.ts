import parser from '@typeward/parser';
import type { TSESTree } from '@typescript-eslint/utils';

const NOT_SHAPE = new Set(['range', 'loc', 'tokens', 'comments', 'parent', 'start', 'end', 'raw']);

/** `undefined` if the text does not parse. */
export function treeOf(filePath: string, text: string): TSESTree.Program | undefined {
  try {
    return parser.parse(text, { filePath, sourceType: 'module' }) as unknown as TSESTree.Program;
  } catch {
    return undefined;
  }
}

/** What is left of a text without its layout, parentheses and comments. `undefined` if it does not parse. */
export function shapeOf(filePath: string, text: string): string | undefined {
  const tree = treeOf(filePath, text);
  const replacer = (key: string, value: unknown): unknown =>
    NOT_SHAPE.has(key) ? undefined : typeof value === 'bigint' ? String(value) : value;
  return tree && JSON.stringify(tree, replacer);
}
