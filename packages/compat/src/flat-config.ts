import type { ESLint, Linter } from 'eslint';

/** Wider than ESLint's own type, which the plugins and parsers that are typed with typescript-eslint's do not fit. */
export interface Config {
  name?: string;
  basePath?: string;
  files?: (string | string[])[];
  ignores?: string[];
  language?: string;
  languageOptions?: object;
  linterOptions?: object;
  plugins?: Record<string, object>;
  processor?: string | object;
  rules?: object;
  settings?: object;
}

export type ConfigArray = Config[];
export type ConfigPromise = Promise<ConfigArray>;
export type ConfigFile = ConfigArray | ConfigPromise;
export type LanguageOptions = Linter.LanguageOptions;
export type LinterOptions = Linter.LinterOptions;
export type Parser = Linter.Parser;
export type ParserOptions = Linter.ParserOptions;
export type Plugin = ESLint.Plugin;
export type Plugins = Record<string, Plugin>;
export type Processor = Linter.Processor;
export type RuleEntry = Linter.RuleEntry;
export type RuleLevel = Linter.RuleSeverity;
export type Rules = Partial<Linter.RulesRecord>;
export type Settings = Record<string, unknown>;
export type Severity = Linter.Severity;
export type SeverityString = Linter.StringSeverity;
