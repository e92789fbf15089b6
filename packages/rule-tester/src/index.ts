export type { CaseSetup } from './case-project';
export type { EslintCases, InvalidCase, ValidCase } from './eslint-cases';
export type { MarkedCase } from './marked-cases';
export { RuleTester, type TesterConfig } from './rule-tester';
