import { perFile } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { executionContext, type FunctionNode, isFunction } from '../ast/functions';
import { staticKey } from '../ast/static-keys';
import { skipWrappers } from '../ast/wrappers';
import { descendantsOf } from '../ast/descendants';
import { groupBy } from '../group-by';
import { perObject } from '../per-object';
import { followConstants } from './variables';

type Member = TSESTree.MethodDefinition | TSESTree.Property | TSESTree.PropertyDefinition;

/** Where the members of an object are written. */
interface Holder {
  readonly node: TSESTree.ClassBody | TSESTree.ObjectExpression;
  readonly isStatic: boolean;
}

/**
 * The function, written in this file, that an expression stands for: a function itself, a name that is never
 * reassigned, or a method that this file neither overrides nor replaces, each also through `.bind()`.
 */
export function localFunction(sourceCode: TSESLint.SourceCode, expression: TSESTree.Node): FunctionNode | undefined {
  const seen = new Set<TSESTree.Node>();
  let next: TSESTree.Node | undefined = expression;
  while (next && !seen.has(next)) {
    seen.add(next);
    const node = followConstants(sourceCode, next);
    if (isFunction(node)) return node;
    next = node.type === 'MemberExpression' ? memberValue(sourceCode, node) : boundFunction(node);
  }
  return undefined;
}

/** The methods of this file's classes that it neither overrides nor replaces. */
export function fixedMethods(sourceCode: TSESLint.SourceCode): FunctionNode[] {
  return factsOf({ sourceCode })
    .classes.flatMap(({ body }): readonly TSESTree.Node[] => body)
    .flatMap(member => fixedValue(sourceCode, member) ?? [])
    .filter(isFunction);
}

/**
 * All that this file puts in the field that `this.name` reads, under that name on any object. Empty if its class does not
 * declare the field, or if a caller or a decorator gives it its value.
 */
export function valuesOfField(sourceCode: TSESLint.SourceCode, access: TSESTree.MemberExpression): TSESTree.Node[] {
  const key = staticKey(access);
  const holder = access.object.type === 'ThisExpression' ? holderOfThis(access.object) : undefined;
  if (key === undefined || !holder) return [];
  const field = membersByKey(holder.node).get(key)?.[0];
  if (field?.type !== 'PropertyDefinition' || field.declare) return [];
  if (!isPlain(field) || isOverridden(sourceCode, field, key)) return [];
  const assigned = factsOf({ sourceCode }).assignments.get(key) ?? [];
  return [...(field.value ? [field.value] : []), ...assigned.map(({ right }) => right)];
}

function boundFunction(node: TSESTree.Node): TSESTree.Node | undefined {
  const callee = node.type === 'CallExpression' ? skipWrappers(node.callee) : undefined;
  return callee?.type === 'MemberExpression' && staticKey(callee) === 'bind' ? callee.object : undefined;
}

function memberValue(sourceCode: TSESLint.SourceCode, access: TSESTree.MemberExpression): TSESTree.Node | undefined {
  const key = staticKey(access);
  const holder = holderOf(sourceCode, access.object);
  if (key === undefined || !holder) return undefined;
  const member = [...(membersByKey(holder.node).get(key) ?? []), ...(membersByKey(holder.node).get(undefined) ?? [])]
    .filter(
      candidate =>
        candidate.type === 'SpreadElement' || ('static' in candidate && candidate.static) === holder.isStatic,
    )
    .sort((first, second) => first.range[0] - second.range[0])
    .at(-1);
  return member && fixedValue(sourceCode, member);
}

/** The value that a member is written with, unless this file overrides or replaces it. */
function fixedValue(sourceCode: TSESLint.SourceCode, member: TSESTree.Node): TSESTree.Node | undefined {
  if (!isMember(member) || !isPlain(member)) return undefined;
  const key = staticKey(member);
  if (key === undefined || factsOf({ sourceCode }).assignments.has(key)) return undefined;
  return isOverridden(sourceCode, member, key) ? undefined : (member.value ?? undefined);
}

/** A spread, which may hold any key, is under `undefined`. */
const membersByKey = perObject((holder: Holder['node']) => {
  const members: readonly TSESTree.Node[] = holder.type === 'ClassBody' ? holder.body : holder.properties;
  const keyOf = (member: TSESTree.Node): string | undefined => (isMember(member) ? staticKey(member) : undefined);
  return groupBy(
    members.filter(member => member.type === 'SpreadElement' || keyOf(member) !== undefined),
    keyOf,
  );
});

function isMember(node: TSESTree.Node): node is Member {
  return node.type === 'MethodDefinition' || node.type === 'PropertyDefinition' || node.type === 'Property';
}

/** A getter gives, and a decorator may put in its place, some other function than the one that is written. */
function isPlain(member: Member): boolean {
  if ('kind' in member && (member.kind === 'get' || member.kind === 'set')) return false;
  return !(member as { decorators?: unknown[] }).decorators?.length;
}

function holderOf(sourceCode: TSESLint.SourceCode, object: TSESTree.Node): Holder | undefined {
  const node = followConstants(sourceCode, object);
  if (node.type === 'ThisExpression') return holderOfThis(node);
  if (node.type === 'ObjectExpression') return { node, isStatic: false };
  const maker = node.type === 'NewExpression' ? followConstants(sourceCode, node.callee) : node;
  const isClass = maker.type === 'ClassDeclaration' || maker.type === 'ClassExpression';
  return isClass ? { node: maker.body, isStatic: maker === node } : undefined;
}

function holderOfThis(node: TSESTree.Node): Holder | undefined {
  const { owner } = executionContext(node);
  if (owner.type === 'ArrowFunctionExpression') return holderOfThis(owner);
  if (owner.type === 'StaticBlock') return { node: owner.parent, isStatic: true };
  const member = owner.type === 'FunctionExpression' ? owner.parent : owner;
  if (!isMember(member) || member.parent.type === 'ObjectPattern') return undefined;
  return { node: member.parent, isStatic: 'static' in member && member.static };
}

function isOverridden(sourceCode: TSESLint.SourceCode, member: Member, key: string): boolean {
  if (member.type === 'Property' || key.startsWith('#')) return false;
  const subclasses = factsOf({ sourceCode }).subclassesByKey.get(key);
  return subclasses !== undefined && subclasses.size > (subclasses.has(member.parent) ? 1 : 0);
}

interface FileFacts {
  /** By the key of the member that they write. */
  readonly assignments: ReadonlyMap<string | undefined, readonly TSESTree.AssignmentExpression[]>;
  readonly classes: readonly TSESTree.ClassBody[];
  readonly subclassesByKey: ReadonlyMap<string | undefined, ReadonlySet<TSESTree.Node>>;
}

const factsOf = perFile(({ sourceCode }: { readonly sourceCode: TSESLint.SourceCode }): FileFacts => {
  const nodes = descendantsOf(sourceCode, sourceCode.ast);
  const classes = nodes.filter(node => node.type === 'ClassBody');
  const subclassesByKey = new Map<string | undefined, Set<TSESTree.Node>>();
  for (const body of classes.filter(({ parent }) => parent.superClass)) {
    for (const key of membersByKey(body).keys()) {
      subclassesByKey.set(key, (subclassesByKey.get(key) ?? new Set<TSESTree.Node>()).add(body));
    }
  }
  const keyWritten = ({ left }: TSESTree.AssignmentExpression): string | undefined => {
    const target = skipWrappers(left);
    return target.type === 'MemberExpression' ? staticKey(target) : undefined;
  };
  const assignments = nodes.filter(node => node.type === 'AssignmentExpression');
  return {
    assignments: groupBy(
      assignments.filter(node => !bindsItself(sourceCode, node)),
      keyWritten,
    ),
    classes,
    subclassesByKey,
  };
});

/** `this.save = this.save.bind(this)` keeps the function. */
function bindsItself(sourceCode: TSESLint.SourceCode, { left, right }: TSESTree.AssignmentExpression): boolean {
  const bound = boundFunction(right);
  return bound !== undefined && sourceCode.getText(bound) === sourceCode.getText(left);
}
