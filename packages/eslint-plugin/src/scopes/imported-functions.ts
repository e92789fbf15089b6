import parser from '@typeward/parser';
import { contextOfOtherFile, getTypeServices, perFile } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { SourceCode } from 'eslint';
import type { AnalysisContext } from '../analysis-context';
import { isDeclarationFile } from '../ast/ambient';
import { childrenOf } from '../ast/descendants';
import { type FunctionNode, isFunction } from '../ast/functions';
import { fixedMethods } from './local-functions';

/** A function, with the context in which its nodes have scopes and types. */
export interface PlacedFunction {
  readonly context: AnalysisContext;
  readonly fn: FunctionNode;
}

/** The functions of each file that has been read, by their node in the compiler. */
const filesReadFor = perFile((): Map<string, ReadonlyMap<unknown, PlacedFunction>> => new Map());

/**
 * The function that an expression has the type of, if the project writes it out. For those that `localFunction` lacks: one
 * of another file, or a method of an object whose class only its type tells.
 */
export function importedFunction(context: AnalysisContext, expression: TSESTree.Node): PlacedFunction | undefined {
  const { checker, typeAt } = getTypeServices(context);
  const symbol = checker.symbolOf(typeAt(expression));
  if (!symbol || checker.isBuiltIn(symbol)) return undefined;
  // The implementation follows its overloads.
  const { file, source, node } = checker.declarationsOf(symbol).at(-1) ?? {};
  if (file === undefined || source !== 'project' || isDeclarationFile(file)) return undefined;
  const files = filesReadFor(context);
  if (!files.has(file)) files.set(file, functionsIn(context, file));
  return files.get(file)?.get(node);
}

function functionsIn(linted: AnalysisContext, file: string): ReadonlyMap<unknown, PlacedFunction> {
  const functions: FunctionNode[] = [];
  const context = contextOfOtherFile(linted, file, text => {
    const sourceCode = sourceCodeOf(file, text);
    const nodes: TSESTree.Node[] = [sourceCode.ast];
    for (const parent of nodes) {
      if (isFunction(parent)) functions.push(parent);
      for (const child of childrenOf(sourceCode, parent)) nodes.push(Object.assign(child, { parent }));
    }
    return sourceCode;
  });
  return context ? placed(context, functions) : placed(linted, fixedMethods(linted.sourceCode));
}

function placed(context: AnalysisContext, functions: readonly FunctionNode[]): ReadonlyMap<unknown, PlacedFunction> {
  return new Map(functions.map(fn => [getTypeServices(context).nodeOf(fn), { context, fn }]));
}

/** A file that does not parse counts as empty. Its own lint reports that. */
function sourceCodeOf(filePath: string, text: string): TSESLint.SourceCode {
  try {
    const { ast, scopeManager, visitorKeys } = parser.parseForESLint(text, { filePath, sourceType: 'module' });
    const parts = { text, ast, scopeManager, visitorKeys } as unknown as SourceCode.Config;
    return new SourceCode(parts) as unknown as TSESLint.SourceCode;
  } catch (error) {
    if (text === '') throw error;
    return sourceCodeOf(filePath, '');
  }
}
