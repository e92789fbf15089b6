import { type Case, plain, withEach } from './case';

const NAMES =
  `a A _ __ $ plain camelCase userID PascalCase UPPER UPPER_CASE _UPPER UPPER_ UPPER__CASE snake_case mixed_Case
  Pascal_Case two__gaps _lead __lead _Lead _lead_snake trail_ trail__ _both_ $dollar dollar$ v2 é Été any Number
  undefined`.split(/\s+/);
const PLACES = [
  (name: string) => `{ let ${name} = 1; }`,
  (name: string) => `{ const ${name} = 1; }`,
  (name: string) => `(function (${name}: number) {});`,
  (name: string) => `(class { ${name} = 1; });`,
  (name: string) => `(class { constructor(private ${name}: number) {} });`,
  (name: string) => `{ const { ${name} } = source; }`,
  (name: string) => `{ let { ${name} } = source; }`,
  (name: string) => `{ const { key: ${name} } = source; }`,
  (name: string) => `(function ({ ${name} }: any) {});`,
];
const PATTERNS = [
  (name: string) => `{ let [${name}] = source; }`,
  (name: string) => `{ let { key: ${name} } = source; }`,
];
const variables = (places: typeof PLACES) =>
  [
    'declare const source: any;',
    ...places.flatMap(place => NAMES.map(place)),
    '(class { "needs-quotes" = 1; Some_method() {} });',
    'function Some_function() { return { Some_key: 1 }; }',
  ].join('\n');

const TYPE_NAMES =
  'User user User_Name _User USER $User IUser I18n IDBFactory IDB Item I IO Iuser IUser_Name iUser I_User IX1 IABc IA_b IÉté'.split(
    ' ',
  );
const TYPES = TYPE_NAMES.flatMap(name => [
  `{ class ${name} {} }`,
  `{ interface ${name} {} }`,
  `(class ${name} {});`,
  `{ type ${name} = 1; }`,
]).join('\n');

export const NAMING_CASES: Case[] = [
  ...plain({ 'class-name': TYPES }),
  ...withEach('interface-name', [[], ['always-prefix'], ['never-prefix']], TYPES),
  ...withEach(
    'variable-name',
    [
      [],
      ['ban-keywords'],
      ['check-format', 'ban-keywords'],
      ['allow-leading-underscore'],
      ['allow-trailing-underscore'],
      ['allow-pascal-case'],
      ['allow-snake-case'],
      ['ban-keywords', 'check-format', 'allow-leading-underscore', 'allow-pascal-case'],
      ['allow-snake-case', 'allow-leading-underscore', 'allow-trailing-underscore'],
      ['allow-snake-case', 'allow-pascal-case'],
    ],
    variables([...PLACES, ...PATTERNS]),
  ),
  ...withEach(
    'variable-name',
    [
      ['require-const-for-all-caps'],
      ['ban-keywords', 'require-const-for-all-caps'],
      ['allow-pascal-case', 'require-const-for-all-caps'],
    ],
    `${variables(PLACES)}\n{ let [UPPER] = source; } // +`,
  ),
  [{ 'class-name': true, 'interface-name': true, 'variable-name': true }, `${TYPES}\nlet snake_case;`],
  [{ 'interface-name': [true, 'never-prefix'], 'class-name': true }, TYPES],
];
