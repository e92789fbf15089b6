import { stringsIn } from './arguments';
import { type Converter, optionsObject, renames } from './converter';

const FUNCTION_KINDS = {
  'check-function-declaration': 'checkFunctionDeclarations',
  'check-function-expression': 'checkFunctionExpressions',
  'check-arrow-function': 'checkArrowFunctions',
  'check-method-declaration': 'checkMethodDeclarations',
};

/** The rules about promises, errors and `void`, which become Typeward's own. */
export const PROMISE_RULES: Record<string, Converter> = {
  ...renames(`
    no-invalid-await  typeward/await-thenable
    no-string-throw   typeward/only-throw-error
  `),
  'await-promise': {
    'typeward/await-thenable'(args) {
      if (args.strings().length > 0) args.note('needs no list of promise types: every thenable may be awaited');
      return [];
    },
  },
  'no-floating-promises': {
    'typeward/no-floating-promises'(args) {
      if (args.strings().length === 0) return [];
      args.note('checks every thenable, not only the listed types');
      return [{ checkThenables: true }];
    },
  },
  'no-promise-as-boolean': {
    'typeward/no-misused-promises'(args) {
      if (args.get('promise-classes')) args.note('checks every thenable, not only the listed types');
      return [{ checksConditionals: true, checksSpreads: false, checksVoidReturn: false }];
    },
  },
  'no-async-without-await': { 'typeward/require-await': () => [{ allowRequiredByContract: true }] },
  'no-return-await': { 'typeward/return-await': () => ['in-try-catch'] },
  'promise-function-async': {
    'typeward/promise-function-async'(args) {
      const checks = Object.entries(FUNCTION_KINDS).map(([flag, option]) => [option, args.has(flag)] as const);
      return checks.some(([, isOn]) => isOn) ? [Object.fromEntries(checks)] : [];
    },
  },
  'invalid-void': {
    'typeward/no-invalid-void-type'(args) {
      const allowed = args.get('allow-generics') ?? true;
      const names = Array.isArray(allowed) ? stringsIn(allowed) : undefined;
      return optionsObject({ allowInGenericTypeArguments: names ? names.length > 0 && names : Boolean(allowed) });
    },
  },
};
