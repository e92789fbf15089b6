import { visitorKeys } from '@typescript-eslint/visitor-keys';
import { type Finisher, FINISHERS } from './finishers';
import { LIMITS } from './limits';
import { Lines } from './lines';
import { compileCopier, type Copier, type CopyContext } from './node-copiers';
import { type OxcTree, tooDeep } from './oxc';
import type { Node, OxcNode, Program, Token } from './syntax';
import { TokenHints } from './token-hints';
import { tokenize } from './tokenizer';

const recipes = new Map<string, { copy: Copier; finish: Finisher | undefined; jsxLevels: number }>();

/** The keys of a node follow from its type, but for these two. */
function shapeOf(node: OxcNode): string {
  const { type } = node;
  if (type === 'Literal') return 'regex' in node ? 'RegExpLiteral' : 'bigint' in node ? 'BigIntLiteral' : type;
  return type === 'TSModuleDeclaration' && !('body' in node) ? 'TSShorthandModule' : type;
}

class TreeBuilder implements CopyContext {
  readonly lines: Lines;
  readonly hints: TokenHints;
  readonly #text: string;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
    this.lines = new Lines(text);
    this.hints = new TokenHints(text.length);
  }

  node(source: OxcNode): Node {
    const shape = shapeOf(source);
    let recipe = recipes.get(shape);
    if (!recipe) {
      const { type } = source;
      const jsxLevels = type === 'JSXElement' || type === 'JSXFragment' ? 1 : 0;
      // Only the JSDoc types, such as `?string`, have no visitor keys.
      recipe = {
        copy: compileCopier(source, visitorKeys[type] ?? ['typeAnnotation']),
        finish: FINISHERS[type],
        jsxLevels,
      };
      recipes.set(shape, recipe);
    }
    if (++this.#depth > LIMITS.depth) throw tooDeep(this.#text, source.start);
    this.hints.jsxDepth += recipe.jsxLevels;
    const node = recipe.copy(source, this);
    this.hints.jsxDepth -= recipe.jsxLevels;
    this.#depth--;
    recipe.finish?.(node, this.hints);
    return node;
  }

  list(sources: readonly (OxcNode | null)[]): (Node | null)[] {
    const nodes = sources as (OxcNode | Node | null)[];
    for (let index = 0; index < nodes.length; index++) {
      const source = sources[index];
      if (source) nodes[index] = this.node(source);
    }
    return nodes as (Node | null)[];
  }
}

/** Turns oxc-parser's tree, which is used up, into the one that typescript-eslint's parser gives. */
export function buildTree(
  text: string,
  { program, comments: found }: OxcTree,
  sourceType: Program['sourceType'],
): Program {
  const builder = new TreeBuilder(text);
  const { lines, hints } = builder;
  const body = builder.list(program.body as OxcNode[]) as Node[];
  const comments = found
    .filter(({ start }) => start > 0 || !text.startsWith('#!'))
    .map(({ type, value, start, end }): Token => ({
      type,
      loc: lines.location(start, end),
      range: [start, end],
      value,
    }));
  const tokens = tokenize(text, comments, hints, lines);
  const range: Program['range'] = [0, text.length];
  return { type: 'Program', range, body, comments, sourceType, tokens, loc: lines.location(...range) };
}
