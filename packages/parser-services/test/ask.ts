import fs from 'node:fs';
import { lintText } from '@typeward/testing';
import type { Rule } from 'eslint';
import { getTypeServices, type ProjectInfo } from '../src';

export const SMALL = { lib: ['es5'], types: [], strict: true, module: 'preserve' };

/** Lints a file, and gives the type of each expression statement in it and the project that it got. */
export function ask(file: string, parserOptions: Record<string, unknown>, text = fs.readFileSync(file, 'utf8')) {
  let project: ProjectInfo | undefined;
  let checker: object | undefined;
  const rule: Rule.RuleModule = {
    create(context) {
      const services = getTypeServices(context);
      ({ project, checker } = services);
      return {
        ExpressionStatement: node =>
          context.report({ node, message: services.checker.printType(services.typeAt(node.expression)) }),
      };
    },
  };
  const types = lintText({ file, text, rule, parserOptions }).messages.map(({ message }) => message);
  return { types: types.join(', '), configFile: project?.configFile, checker };
}
