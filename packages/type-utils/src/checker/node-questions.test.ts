import { expect } from 'vitest';
import { testContract } from '../../test/contract';

const CODE = `
  namespace shapes { export const side = 1; }
  import edge = shapes.side;
  declare const either: string | number;
  if (typeof either === 'string') (either)!;
  type Names = Array<string>;
  declare function pick(key: number): 'by number';
  declare function pick<T extends string>(key: T[]): T;
  pick(['name']);
  new Set([true]);
  declare function tag<T>(parts: TemplateStringsArray, value: T): T[];
  tag\`\${edge}\`;
  const task: (step: number) => void = step => {};
  export const free = { size: 1 };
  function parse(text: string): number;
  function parse(text: unknown): unknown { return text; }`;

testContract('node questions', CODE, {
  'typeAt gives a narrowed expression, a declaration and a type node their types'({ checker, node, print }) {
    expect(print(checker.typeAt(node('TSNonNullExpression')))).toBe('string');
    expect(print(checker.typeAt(node('VariableDeclarator', 'free')))).toBe('{ size: number; }');
    expect(print(checker.typeAt(node('TSTypeReference', 'Array')))).toMatch(/^(?:Names|string\[\])$/);
  },
  'typeAt gives a whole module the type of its namespace'({ checker, node }) {
    expect(checker.properties(checker.typeAt(node('Program'))).map(each => checker.nameOf(each))).toEqual(['free']);
  },
  'symbolAt leaves an import an alias, and finds nothing for what is no name'({ checker, node }) {
    const symbol = checker.symbolAt(node('Identifier', 'edge'))!;
    expect([symbol, checker.resolveAlias(symbol)].map(each => checker.nameOf(each))).toEqual(['edge', 'side']);
    expect(checker.symbolAt(node('CallExpression'))).toBeUndefined();
  },
  'contextualType gives what is expected, if anything is'({ checker, node, print }) {
    expect(print(checker.contextualType(node('ArrowFunctionExpression')))).toBe('(step: number) => void');
    expect(checker.contextualType(node('ObjectExpression'))).toBeUndefined();
  },
  'resolvedSignature picks the overload and fills it in'({ checker, node, print }) {
    const results = ['CallExpression', 'NewExpression', 'TaggedTemplateExpression'].map(kind =>
      print(checker.returnType(checker.resolvedSignature(node(kind))!)),
    );
    expect(results).toEqual(['"name"', 'Set<boolean>', 'number[]']);
  },
  'declaredSignature gives an implementation its own, and what is no function none'({ checker, node, print }) {
    expect(print(checker.returnType(checker.declaredSignature(node('FunctionDeclaration'))!))).toBe('unknown');
    expect(checker.declaredSignature(node('ObjectExpression'))).toBeUndefined();
  },
});
