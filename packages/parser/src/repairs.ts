import type { OxcNode } from './syntax';

/**
 * A way past an error on which oxc-parser gives up, though TypeScript leaves it to the checker. The text is patched,
 * keeping every offset, and the tree is then mended to stand for the real text.
 */
export interface Repair {
  readonly text: string;
  /** @param parse Gives the tree of another text. */
  mend(program: OxcNode, parse: (text: string) => OxcNode | undefined): boolean;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

function patched(text: string, start: number, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(start + replacement.length);
}

/** Replaces the outermost node that passes a test, and tells whether there was one. */
function replaceNode(
  root: OxcNode,
  test: (node: OxcNode, owner: OxcNode) => boolean,
  make: (node: OxcNode) => OxcNode,
): boolean {
  const queue = [root];
  for (const owner of queue) {
    const holders = [owner, ...Object.values(owner).filter(value => Array.isArray(value))] as Record<string, unknown>[];
    for (const holder of holders) {
      for (const [key, value] of Object.entries(holder)) {
        const node = value as OxcNode | null;
        if (typeof node?.type !== 'string') continue;
        if (test(node, owner)) return Boolean((holder[key] = make(node)));
        queue.push(node);
      }
    }
  }
  return false;
}

/** `f() = 1`, `a?.b = 1`: a name stands in for the target, which is parsed by itself. */
function invalidTarget(text: string, { start, end }: Span): Repair | undefined {
  // A comment in the target would be lost.
  if (/\/[/*]/.test(text.slice(start, end))) return undefined;
  return {
    text: patched(text, start, '_'.repeat(end - start)),
    mend(program, parse) {
      const [statement] = (parse(' '.repeat(start) + text.slice(start, end))?.body ?? []) as OxcNode[];
      const target = statement?.expression as OxcNode | undefined;
      const isStandIn = (node: OxcNode, owner: OxcNode): boolean =>
        node.start === start && node.type === 'Identifier' && owner.type === 'AssignmentExpression';
      return target !== undefined && replaceNode(program, isStandIn, () => target);
    },
  };
}

/** `(...a, b) => {}`: the element is parsed without its dots. */
function restNotLast(text: string, { start }: Span): Repair {
  return {
    text: patched(text, start, '   '),
    mend: program =>
      replaceNode(
        program,
        node => node.start > start && node.start === start + 3 + text.slice(start + 3).search(/\S/),
        node => {
          const target = (node.type === 'Property' ? node.value : node) as OxcNode;
          const { typeAnnotation = null } = target as { typeAnnotation?: OxcNode | null };
          const end = typeAnnotation ? start + text.slice(start, typeAnnotation.start).trimEnd().length : node.end;
          const argument = typeAnnotation ? { ...target, typeAnnotation: null, end } : target;
          return {
            type: 'RestElement',
            decorators: [],
            argument,
            optional: false,
            typeAnnotation,
            value: null,
            start,
            end: node.end,
          };
        },
      ),
  };
}

/** `/a/gg`: the literal is parsed with as many flags that are valid. */
function badFlags(text: string, { start: at }: Span): Repair {
  const start = text.lastIndexOf('/', at) + 1;
  const flags = /^\w*/.exec(text.slice(start))?.[0] ?? '';
  return {
    text: patched(text, start, 'dgimsuy'.slice(0, flags.length)),
    mend: program =>
      replaceNode(
        program,
        node => node.end === start + flags.length && 'regex' in node,
        node => ({
          ...node,
          value: null,
          raw: text.slice(node.start, node.end),
          regex: { ...(node.regex as object), flags },
        }),
      ),
  };
}

/** `{ [key: string] }`: a name stands in for the member, which is parsed by itself with a type. */
function untypedIndex(text: string, { start, end }: Span): Repair | undefined {
  if (/\/[/*]/.test(text.slice(start, end))) return undefined;
  return {
    text: patched(text, start, '_'.repeat(end - start)),
    mend(program, parse) {
      const [holder] = (parse(`${'class _{'.padEnd(start)}${text.slice(start, end)}:_}`)?.body ?? []) as OxcNode[];
      const [member] = ((holder?.body as OxcNode | undefined)?.body ?? []) as OxcNode[];
      return (
        member?.start === start &&
        replaceNode(
          program,
          node => node.start === start,
          node => ({ ...member, typeAnnotation: null, end: node.end }),
        )
      );
    },
  };
}

export function repairFor(message: string, text: string, span: Span): Repair | undefined {
  if (message.startsWith('Cannot assign to this expression')) return invalidTarget(text, span);
  if (message.startsWith('An index signature must have a type')) return untypedIndex(text, span);
  if (/^(?:A rest \w+|Spread) must be last/.test(message) && text.startsWith('...', span.start))
    return restNotLast(text, span);
  return /flag .* regular expression literal/i.test(message) ? badFlags(text, span) : undefined;
}
