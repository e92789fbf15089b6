import type { TypeServices } from '@typeward/parser-services';
import type { Signature } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { chosenSignatures, offeredSignatures } from '../../generics/offered-signatures';
import type { AllowList } from '../../options/allow-list';
import { endsInResult } from './parameter-flow';
import type { TypeArgument } from './places';

/** The generic that some type arguments follow, and how it is used. An instantiated value may be called or constructed. */
function genericOf(owner: TSESTree.Node): { name: TSESTree.Node | null; use: 'type' | 'call' | 'new' | 'value' } {
  switch (owner.type) {
    case 'TSTypeReference':
      return { name: owner.typeName, use: 'type' };
    case 'TSImportType':
      return { name: owner.qualifier, use: owner.parent.type === 'TSTypeQuery' ? 'value' : 'type' };
    case 'TSClassImplements':
    case 'TSInterfaceHeritage':
      return { name: owner.expression, use: 'type' };
    case 'CallExpression':
      return { name: owner.callee, use: 'call' };
    case 'TaggedTemplateExpression':
      return { name: owner.tag, use: 'call' };
    case 'NewExpression':
      return { name: owner.callee, use: 'new' };
    case 'ClassDeclaration':
    case 'ClassExpression':
      return { name: owner.superClass, use: 'new' };
    case 'TSInstantiationExpression':
      return { name: owner.expression, use: 'value' };
    case 'TSTypeQuery':
      return { name: owner.exprName, use: 'value' };
    case 'JSXOpeningElement':
      return { name: owner.name, use: 'value' };
    default:
      return { name: null, use: 'type' };
  }
}

/** The name before some type arguments, with its dots and without spaces: `Promise`, `Rx.Subject`. */
export function writtenName({ owner }: TypeArgument, sourceCode: TSESLint.SourceCode): string {
  const { name } = genericOf(owner);
  if (name?.type === 'Identifier') return name.name;
  const tokens = name ? sourceCode.getTokens(name) : [];
  return tokens.map(({ value }) => (value === '?.' ? '.' : value)).join('');
}

/** Whether the generic is the global `Promise` or `PromiseLike`, which takes no types to see. */
export function isGlobalPromise({ owner }: TypeArgument, sourceCode: TSESLint.SourceCode): boolean {
  const { name } = genericOf(owner);
  if (name?.type !== 'Identifier' || (name.name !== 'Promise' && name.name !== 'PromiseLike')) return false;
  for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(name); scope; scope = scope.upper) {
    if (scope.set.get(name.name)?.defs.length) return false;
  }
  return true;
}

function lastPartOf(name: TSESTree.Node): TSESTree.Node {
  if (name.type === 'TSQualifiedName') return name.right;
  return name.type === 'MemberExpression' ? name.property : name;
}

/** Whether `allow` lists the generic: as a type, as the class that is constructed, or as the function that is called. */
export function isAllowedGeneric({ owner }: TypeArgument, types: TypeServices, allowed: AllowList): boolean {
  const { name, use } = genericOf(owner);
  if (allowed.isEmpty || !name) return false;
  const { checker } = types;
  const symbol = types.symbolAt(lastPartOf(name));
  if (symbol && allowed.matchesType(checker.declaredType(checker.resolveAlias(symbol)))) return true;
  if (use === 'type') return allowed.matchesValue(lastPartOf(name)) || allowed.matchesType(types.typeAt(owner));
  const instances = use === 'call' ? [] : offeredSignatures(types, name, 'new').map(one => checker.returnType(one));
  return allowed.matchesValue(name) || [types.typeAt(name), ...instances].some(type => allowed.matchesType(type));
}

/** Whether the type parameter that an argument fills ends up in a result. It may, if the generic cannot be resolved. */
export function fillsResult({ owner, index }: TypeArgument, types: TypeServices, countsThis: boolean): boolean {
  const { name, use } = genericOf(owner);
  if (!name) return true;
  const { checker } = types;
  if (use === 'type') {
    const named = types.symbolAt(lastPartOf(name));
    const symbol = named && checker.resolveAlias(named);
    const parameter = symbol && checker.declaredTypeParameters(symbol)[index];
    return !symbol || !parameter || endsInResult(checker, { symbol }, parameter, countsThis);
  }
  const isCall = owner.type === 'CallExpression' || owner.type === 'NewExpression' || 'tag' in owner;
  const answers = (use === 'value' ? (['call', 'new'] as const) : [use]).flatMap(how => {
    const takesArgument = (signature: Signature): boolean => index < checker.signatureTypeParameters(signature).length;
    const offered = offeredSignatures(types, name, how).filter(takesArgument);
    return (isCall ? chosenSignatures(types, owner, offered) : offered).flatMap(signature => {
      const parameter = checker.signatureTypeParameters(signature)[index];
      return parameter ? [endsInResult(checker, { signature, use: how }, parameter, countsThis)] : [];
    });
  });
  return answers.length === 0 || answers.includes(true);
}
