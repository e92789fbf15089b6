export { createFolder, type Folder } from './folder';
export { testKnownCases } from './known-cases';
export { ENGINES, lintText, type LintRequest } from './lint';
export { type RuleCase, testRule } from './test-rule';
export { parserDifferences } from './parser-differences';
export { caseProject } from './case-project';
export { compileErrors, programWith } from './compile';
export { type Outcome, reportsIn, run } from './run';
export { peer } from './peer';
