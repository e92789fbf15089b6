import parser from '@typeward/parser';
import { caseProject, compileErrors, ENGINES } from '@typeward/testing';
import { type ESLint, Linter } from 'eslint';
import path from 'node:path';
import { expect, it } from 'vitest';
import inferrable from '../rules/no-inferrable-types';
import readonly from '../rules/prefer-readonly';

const CODE = `
  export class Job {
    private tries: number = 0;
    private label = 'job';
    #done: boolean = false;
    constructor() {
      this.tries = 3;
      this.label = 'retry';
      this.#done = true;
    }
  }`;

const ORDERS = [[['inferrable', 'readonly']], [['inferrable'], ['readonly']], [['readonly'], ['inferrable']]];

it.for(ENGINES.flatMap(engine => ORDERS.map(runs => ({ engine, runs }))))(
  'leaves readonly fields that their constructor can set, after $runs on $engine',
  ({ engine, runs }) => {
    const { file, configFile } = caseProject({});
    const linter = new Linter({ cwd: path.parse(file).root });
    const fix = (text: string, names: string[]): string => {
      const config: Linter.Config = {
        files: ['**/*.ts'],
        languageOptions: { parser, parserOptions: { engine } },
        plugins: { test: { rules: { inferrable, readonly } } as unknown as ESLint.Plugin },
        rules: Object.fromEntries(names.map(name => [`test/${name}`, 'error'])),
      };
      return linter.verifyAndFix(text, config, file).output;
    };
    const output = runs.reduce(fix, CODE);
    expect(output.match(/readonly/g)).toHaveLength(3);
    expect(compileErrors(configFile, file, output), output).toEqual([]);
  },
);
