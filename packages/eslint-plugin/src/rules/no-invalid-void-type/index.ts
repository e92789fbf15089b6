import { getTypeServices } from '@typeward/parser-services';
import { isThenable, type TypeOrValueSpecifier, unionMembers } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { allowList, specifierListSchema } from '../../options/allow-list';
import { fillsResult, isAllowedGeneric, isGlobalPromise, writtenName } from './generics';
import { type Place, placeOf, type TypeArgument } from './places';

interface Options {
  readonly allow?: readonly TypeOrValueSpecifier[];
  readonly allowAsThisParameter?: boolean;
  readonly allowInGenericTypeArguments?: boolean | readonly string[];
}

const ADVICE = 'Use `undefined` for a missing value, or remove it.';

const MESSAGES = {
  invalidVoidForGeneric:
    '`{{generic}}` is not known to make a result of this type argument, and `void` is only for results. Use `undefined`, or list it under `allow`.',
  invalidVoidNotReturn: `\`void\` means "ignore this result", and this is not a return type. ${ADVICE}`,
  invalidVoidNotReturnOrGeneric: `\`void\` means "ignore this result", and this is not a result. ${ADVICE}`,
  invalidVoidNotReturnOrThisParam: `\`void\` stands alone as a return type or the type of \`this\`, and this is neither. ${ADVICE}`,
  invalidVoidNotReturnOrThisParamOrGeneric: `\`void\` stands alone as a result or the type of \`this\`, and this is neither. ${ADVICE}`,
  invalidVoidUnionConstituent:
    '`void` says to ignore a value that the rest of this union says to use. Use `undefined` in its place.',
};

type MessageId = keyof typeof MESSAGES;

type Fault = 'place' | 'union' | TypeArgument;

export default createRule<[Options], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `void` outside of results',
      requiresTypeChecking: false,
      presets: { strictTypeChecked: true, strict: true },
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: specifierListSchema('Generics that may always take `void` as a type argument.'),
          allowAsThisParameter: { type: 'boolean', description: 'Whether a `this` parameter may be `void`.' },
          allowInGenericTypeArguments: {
            description:
              'Deprecated. Replaces the analysis of type arguments: all generics may take `void`, none, or those of these names.',
            oneOf: [{ type: 'boolean' }, { type: 'array', items: { type: 'string' }, minItems: 1 }],
          },
        },
      },
    ],
    defaultOptions: [{ allow: [], allowAsThisParameter: false }],
    messages: MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allow, allowAsThisParameter = false, allowInGenericTypeArguments: byName }] = context.options;
    const types = getTypeServices(context);
    const allowed = allowList(context, 'allow', allow);

    function takesVoid(argument: TypeArgument): boolean {
      if (byName === undefined) {
        if (isGlobalPromise(argument, sourceCode) || fillsResult(argument, types, allowAsThisParameter)) return true;
      } else if (argument.isDirect || isGlobalPromise(argument, sourceCode)) {
        const isNamed = (name: string): boolean => name.replace(/\s/g, '') === writtenName(argument, sourceCode);
        if (typeof byName === 'boolean' ? byName : byName.some(isNamed)) return true;
      }
      return isAllowedGeneric(argument, types, allowed);
    }

    function hasValidRole({ role }: Place): boolean {
      if (role === 'this') return allowAsThisParameter;
      return role === 'default' ? byName !== false : role !== 'value';
    }

    /** `never`, or a valid generic of `void` such as `Promise<void>`: neither gives a value to use. */
    function goesWithVoid(member: TSESTree.TypeNode): boolean {
      if (member.type === 'TSVoidKeyword' || member.type === 'TSNeverKeyword') return true;
      if (member.type !== 'TSTypeReference' && member.type !== 'TSImportType') return false;
      const inner = member.typeArguments?.params.filter(argument => argument.type === 'TSVoidKeyword') ?? [];
      if (inner.length > 0) return byName !== undefined || inner.some(keyword => !faultOf(keyword));
      return byName === undefined && standsForNoValue(member);
    }

    function standsForNoValue(reference: TSESTree.Node): boolean {
      const { checker } = types;
      return unionMembers(checker, types.typeAt(reference)).every(type => {
        const kind = checker.kindOf((isThenable(checker, type) && checker.awaitedType(type)) || type);
        return kind === 'void' || checker.kindOf(type) === 'never';
      });
    }

    function faultOf(keyword: TSESTree.TSVoidKeyword): Fault | undefined {
      const place = placeOf(keyword);
      const { role, union, typeArguments } = place;
      const direct = typeArguments[0]?.isDirect ? typeArguments[0] : undefined;
      if (direct && !union && byName !== undefined) return takesVoid(direct) ? undefined : direct;
      if (role === 'test' || role === 'overloads') return undefined;
      if (union) return union.types.every(goesWithVoid) ? undefined : 'union';
      if (place.isInIntersection) return 'place';
      return hasValidRole(place) || typeArguments.some(takesVoid) ? undefined : (direct ?? 'place');
    }

    function messageFor(fault: Fault): MessageId {
      if (byName === false) return allowAsThisParameter ? 'invalidVoidNotReturnOrThisParam' : 'invalidVoidNotReturn';
      if (typeof fault === 'object') return 'invalidVoidForGeneric';
      if (allowAsThisParameter) return 'invalidVoidNotReturnOrThisParamOrGeneric';
      return fault === 'union' ? 'invalidVoidUnionConstituent' : 'invalidVoidNotReturnOrGeneric';
    }

    return {
      TSVoidKeyword(node) {
        const fault = faultOf(node);
        if (!fault) return;
        const generic = typeof fault === 'object' ? writtenName(fault, sourceCode) : '';
        context.report({ node, messageId: messageFor(fault), data: { generic } });
      },
    };
  },
});
