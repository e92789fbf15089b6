import { getTypeServices } from '@typeward/parser-services';
import { createFolder, ENGINES, lintText } from '@typeward/testing';
import { describe, it } from 'vitest';
import type { Checker, CompilerNode, Signature, Type } from '../src';

export interface Subject {
  readonly checker: Checker;
  /** The type of the variable, parameter or function of this name, or that the type of this name declares. */
  type(name: string): Type;
  /** The compiler's node for the first ESTree node of this kind whose text starts like this. */
  node(kind: string, start?: string): CompilerNode;
  /** The first call signature of `type(name)`. */
  signature(name: string): Signature;
  print(type: Type | undefined): string | undefined;
  /** Sorted, since the members of a union have no fixed order. */
  printAll(types: readonly Type[] | undefined): string[] | undefined;
  /** Those of the names, given with spaces between them, whose types pass a test. */
  select(names: string, test: (checker: Checker, type: Type) => boolean): string;
}

/** Runs each test on both engines, against the declarations in `code`. */
export function testContract(title: string, code: string, tests: Record<string, (subject: Subject) => void>): void {
  const text = `${code}\nexport {};`;
  let file: string | undefined;
  describe.for(ENGINES)(`${title} on %s`, engine => {
    it.for(Object.entries(tests))('%s', ([, test]) => {
      file ??= createFolder({
        'tsconfig.json': { compilerOptions: { strict: true, target: 'esnext', lib: ['esnext'], types: [] } },
        'case.ts': text,
      }).path('case.ts');
      const rule = { create: (context: any) => ({ Program: () => test(subjectOf(context)) }) };
      lintText({ file, text, rule, parserOptions: { engine } });
    });
  });
}

function subjectOf(context: any): Subject {
  const { checker, nodeOf, typeAt } = getTypeServices(context);
  const variables: any[] = context.sourceCode.scopeManager.scopes.flatMap((scope: any) => scope.variables);
  const type = (name: string): Type => {
    const variable = variables.find(candidate => candidate.name === name && candidate.identifiers.length > 0);
    if (!variable) throw new Error(`The code of the test declares no ${name}.`);
    return typeAt(variable.identifiers[0]);
  };
  return {
    checker,
    type,
    node(kind, start = '') {
      const { sourceCode } = context;
      const step = [...sourceCode.traverse()].find(
        ({ target }: any) => target.type === kind && sourceCode.getText(target).startsWith(start),
      );
      if (!step) throw new Error(`The code of the test has no ${kind} that starts with ${start}.`);
      return nodeOf(step.target);
    },
    signature: name => checker.callSignatures(type(name))[0] as Signature,
    print: found => found && checker.printType(found),
    printAll: found => found?.map(each => checker.printType(each)).sort(),
    select: (names, test) =>
      names
        .split(' ')
        .filter(name => test(checker, type(name)))
        .join(' '),
  };
}
