import { ESLint, type Linter, type Rule } from 'eslint';
import { vi } from 'vitest';

/** A copy of Typeward that shares no state with any other, as in a process of its own. */
export async function loadInstance() {
  vi.resetModules();
  const services = await import('@typeward/parser-services');
  const { DiskView } = await import('../../parser-services/src/disk/disk-view');
  const { takeBlindWarning } = await import('../../parser-services/src/blind/warning');
  const { configs } = await import('../src');
  /** The files that were really linted, and not taken from the cache. */
  const linted: string[] = [];
  const printTypes: Rule.RuleModule = {
    create(context) {
      linted.push(context.filename.slice(context.cwd.length + 1));
      const types = services.getTypeServices(context);
      return {
        ExpressionStatement(node) {
          context.report({
            node,
            message: `${context.sourceCode.getText(node)} ${types.checker.printType(types.typeAt(node.expression))}`,
          });
        },
      };
    },
  };

  function createEslint(cwd: string, engine: string, options: ESLint.Options = {}, Class = ESLint) {
    const own: Linter.Config = {
      languageOptions: { parserOptions: { engine } },
      plugins: { test: { rules: { printTypes } } },
      rules: { 'test/printTypes': 'error' },
    };
    const overrideConfig = [configs.base, own, ...(options.cache ? configs.cache : [])];
    return new Class({ cwd, overrideConfigFile: true, overrideConfig, ...options });
  }

  return {
    DiskView,
    takeBlindWarning,
    configs,
    linted,
    createEslint,
    clearCaches() {
      services.clearCaches();
      takeBlindWarning();
    },
    /** One run, as if in a new process. */
    async run(cwd: string, engine: string, files: string[], options: ESLint.Options = {}, Class = ESLint) {
      services.clearCaches();
      linted.length = 0;
      const reports = await reportsOf(createEslint(cwd, engine, options, Class), files);
      services.clearCaches();
      return reports;
    },
  };
}

export async function reportsOf(eslint: ESLint, files: string[]) {
  const results = await eslint.lintFiles(files);
  return results
    .flatMap(({ filePath, messages }) => messages.map(({ message }) => `${filePath.split('/').at(-1)}: ${message}`))
    .sort();
}
