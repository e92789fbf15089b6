import { type AST, RegExpParser } from '@eslint-community/regexpp';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constantValue } from '../ast/constant-value';

/** A regular expression that matches one fixed text. */
export interface FixedPattern {
  readonly text: string;
  readonly flags: string;
  /** Whether it starts with `^`. */
  readonly atStart: boolean;
  /** Whether it ends with `$`. */
  readonly atEnd: boolean;
}

function elementsOf({ source, flags }: RegExp): AST.Element[] | undefined {
  const modes = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
  const [only, ...others] = new RegExpParser().parsePattern(source, 0, source.length, modes).alternatives;
  return others.length === 0 ? only?.elements : undefined;
}

/** Reads a literal or constant such as `/^a\.b/`. One that ignores case matches more than one text. */
export function fixedPatternOf(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): FixedPattern | undefined {
  const pattern = constantValue(sourceCode, node)?.value;
  if (!(pattern instanceof RegExp) || pattern.ignoreCase) return undefined;
  const elements = elementsOf(pattern);
  if (!elements) return undefined;
  const [atStart, atEnd] = [elements[0]?.raw === '^', elements.at(-1)?.raw === '$'];
  const inner = elements.slice(atStart ? 1 : 0, atEnd ? -1 : undefined);
  if (!inner.every(element => element.type === 'Character')) return undefined;
  return { text: inner.map(({ value }) => String.fromCodePoint(value)).join(''), flags: pattern.flags, atStart, atEnd };
}

/** A string literal in single quotes. */
export function singleQuoted(text: string): string {
  const escapes: Readonly<Record<string, string>> = { '\\"': '"', "'": "\\'", '\\u0000': '\\0', '\\u000b': '\\v' };
  const body = JSON.stringify(text).slice(1, -1);
  return `'${body.replace(/\\u0000(?!\d)|\\u000b|\\.|'/g, found => escapes[found] ?? found)}'`;
}
