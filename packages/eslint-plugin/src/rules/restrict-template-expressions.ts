import { getTypeServices } from '@typeward/parser-services';
import {
  extendsBuiltIn,
  listElements,
  type Type,
  type TypeKind,
  type TypeOrValueSpecifier,
} from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { constrainedTypeAt, describeType } from '../any/values';
import { createRule } from '../create-rule';
import { allowList, specifierListSchema } from '../options/allow-list';

interface Options {
  allow?: TypeOrValueSpecifier[];
  allowAny?: boolean;
  allowArray?: boolean;
  allowBoolean?: boolean;
  allowNever?: boolean;
  allowNullish?: boolean;
  allowNumber?: boolean;
  allowRegExp?: boolean;
}

const OPTION_OF_KIND: Partial<Record<TypeKind, Exclude<keyof Options, 'allow'>>> = {
  any: 'allowAny',
  error: 'allowAny',
  bigint: 'allowNumber',
  number: 'allowNumber',
  boolean: 'allowBoolean',
  never: 'allowNever',
  null: 'allowNullish',
  undefined: 'allowNullish',
};

/** Ends the walk over an array type that holds itself, or grows at every level. */
const DEEPEST = 8;

export default createRule<[Options], 'invalidType'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Limit the types of the values in a template literal',
      requiresTypeChecking: true,
      presets: {
        recommendedTypeChecked: true,
        strictTypeChecked: [
          {
            allowAny: false,
            allowBoolean: false,
            allowNever: false,
            allowNullish: false,
            allowNumber: false,
            allowRegExp: false,
          },
        ],
      },
    },
    messages: { invalidType: 'A value {{given}} may not print as you expect. Convert it to a string yourself.' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: specifierListSchema('Further types to accept, with their subtypes.'),
          allowAny: { type: 'boolean', description: 'Accept `any`.' },
          allowArray: { type: 'boolean', description: 'Accept an array or tuple whose elements are accepted.' },
          allowBoolean: { type: 'boolean', description: 'Accept booleans.' },
          allowNever: { type: 'boolean', description: 'Accept `never`.' },
          allowNullish: { type: 'boolean', description: 'Accept `null` and `undefined`.' },
          allowNumber: { type: 'boolean', description: 'Accept numbers and bigints.' },
          allowRegExp: { type: 'boolean', description: 'Accept regular expressions.' },
        },
      },
    ],
    defaultOptions: [
      {
        allow: [{ name: ['Error', 'URL', 'URLSearchParams'], from: 'lib' }],
        allowAny: true,
        allowBoolean: true,
        allowNullish: true,
        allowNumber: true,
        allowRegExp: true,
      },
    ],
  },

  create(context) {
    const types = getTypeServices(context);
    const [options] = context.options;
    const allowed = allowList(context, 'allow', options.allow);

    function accepts(type: Type, depth: number): boolean {
      const { checker } = types;
      const kind = checker.kindOf(type);
      const option = OPTION_OF_KIND[kind];
      if (kind === 'string' || (option && options[option]) || depth > DEEPEST) return true;
      if (kind === 'union' && checker.membersOf(type).every(member => accepts(member, depth))) return true;
      if (kind === 'intersection' && checker.membersOf(type).some(member => accepts(member, depth))) return true;
      if (options.allowRegExp && extendsBuiltIn(checker, type, 'RegExp')) return true;
      const elements = options.allowArray ? listElements(checker, type) : undefined;
      if (elements?.every(element => accepts(checker.constraintOf(element) ?? element, depth + 1))) return true;
      return allowed.matchesType(type, { subtypes: true });
    }

    const printedBy = (node: TSESTree.TemplateLiteral): TSESTree.Node[] =>
      node.parent.type === 'TaggedTemplateExpression' && node.parent.quasi === node ? [] : node.expressions;

    types.warmUp<TSESTree.Node>({
      TemplateLiteral: node => printedBy(node).map(part => constrainedTypeAt(types, part)),
    });
    return {
      TemplateLiteral(template) {
        for (const node of printedBy(template)) {
          if (!accepts(constrainedTypeAt(types, node), 0))
            context.report({ node, messageId: 'invalidType', data: { given: describeType(types, node) } });
        }
      },
    };
  },
});
