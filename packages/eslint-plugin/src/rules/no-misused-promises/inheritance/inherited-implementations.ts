import { getTypeServices } from '@typeward/parser-services';
import { mayReturnThenable, type Type, type TypeSymbol } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../../../ast/static-keys';
import { instanceTypeOf, propertyNamedBy } from '../../../contracts/inherited-members';
import { followConstants } from '../../../scopes/variables';
import { dropsPromise } from '../../../void-slots/dropping';
import type { Fault } from '../messages';
import { checksPlace, type Context } from '../options';
import { isExcused } from '../promise-values';
import { isStatic, namedMembers } from './async-members';

type Class = TSESTree.ClassDeclaration | TSESTree.ClassExpression;

/** A void member of an interface that a class implements with an async member of its base class. */
export function faultsOfImplements(context: Context, heritage: TSESTree.TSClassImplements): Fault[] {
  const node = heritage.parent;
  if (!node.superClass || !checksPlace(context.options[0], 'inheritedMethods')) return [];
  const types = getTypeServices(context);
  const { checker } = types;
  const contract = types.typeAt(heritage);
  const dropping = checker.properties(contract).filter(member => dropsPromise(checker, [checker.typeOfSymbol(member)]));
  if (dropping.length === 0) return [];
  const own = node.body.body.flatMap(namedMembers).filter(member => !isStatic(member));
  const declared = new Set(own.map(member => propertyNamedBy(types, contract, member)));
  const instance = instanceTypeOf(types, node);
  return dropping
    .filter(member => !declared.has(member) && isAsyncIn(context, instance, member))
    .map(member => (checker.keyKind(member) === 'name' ? checker.nameOf(member) : undefined))
    .filter(name => name === undefined || !isExcusedInBase(context, node, name))
    .map(name => ({
      node: heritage,
      messageId: 'voidReturnInheritedMethod',
      data: { subject: name ? `The inherited \`${name}\`` : 'An inherited member', owner: checker.printType(contract) },
    }));
}

function isAsyncIn(context: Context, instance: Type, member: TypeSymbol): boolean {
  const { checker } = getTypeServices(context);
  // The compiler gives the members of one symbol key the same inner name.
  const inherited = checker.properties(instance).find(other => checker.nameOf(other) === checker.nameOf(member));
  return inherited !== undefined && mayReturnThenable(checker, checker.typeOfSymbol(inherited));
}

function isExcusedInBase(context: Context, { superClass }: Class, name: string): boolean {
  const base = superClass && followConstants(context.sourceCode, superClass);
  if (base?.type !== 'ClassDeclaration' && base?.type !== 'ClassExpression') return false;
  const member = base.body.body.findLast(other => 'key' in other && !other.static && staticKey(other) === name);
  if (!member) return base.range[1] <= (superClass?.range[0] ?? 0) && isExcusedInBase(context, base, name);
  return 'value' in member && member.value !== null && isExcused(context, member.value);
}
