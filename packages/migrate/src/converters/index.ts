import { type Converter, TS } from './converter';
import { CORE_RULES } from './core-rules';
import { NAMING_RULES } from './naming-rules';
import { PROMISE_RULES } from './promise-rules';
import { SONAR_RULES } from './sonar-rules';
import { TYPESCRIPT_RULES } from './typescript-rules';

export const CONVERTERS: ReadonlyMap<string, Converter> = new Map(
  Object.entries({ ...PROMISE_RULES, ...NAMING_RULES, ...CORE_RULES, ...TYPESCRIPT_RULES, ...SONAR_RULES }),
);

const EXTENSIONS = `class-methods-use-this consistent-return dot-notation no-empty-function no-invalid-this no-magic-numbers
  no-redeclare no-shadow no-unused-expressions no-unused-vars no-use-before-define no-useless-constructor`;

/** The core rule that each of these extends, and that would report the same code again, or wrongly. */
export const BASE_RULES: ReadonlyMap<string, string> = new Map([
  ...EXTENSIONS.split(/\s+/).map(name => [TS + name, name] as const),
  ['typeward/only-throw-error', 'no-throw-literal'],
  ['typeward/require-await', 'require-await'],
  ['typeward/return-await', 'no-return-await'],
]);
