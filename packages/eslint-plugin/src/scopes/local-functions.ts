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

function boundFunction(node: TSESTree.Node): TSESTree.Node | undefined {
  const callee = node.type === 'CallExpression' ? skipWrappers(node.callee) : undefined;
  return callee?.type === 'MemberExpression' && staticKey(callee) === 'bind' ? callee.object : undefined;
}

function memberValue(sourceCode: TSESLint.SourceCode, access: TSESTree.MemberExpression): TSESTree.Node | undefined {
  const key = staticKey(access);
  const holder = holderOf(sourceCode, access.object);
  if (key === undefined || !holder || replacedKeys(sourceCode).has(key)) return undefined;
  const member = [...(membersByKey(holder.node).get(key) ?? []), ...(membersByKey(holder.node).get(undefined) ?? [])]
    .filter(
      candidate =>
        candidate.type === 'SpreadElement' || ('static' in candidate && candidate.static) === holder.isStatic,
    )
    .sort((first, second) => first.range[0] - second.range[0])
    .at(-1);
  if (!member || !isMember(member) || !isPlain(member) || isOverridden(sourceCode, member, key)) return undefined;
  return member.value ?? undefined;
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

function replacedKeys(sourceCode: TSESLint.SourceCode): ReadonlySet<string | undefined> {
  return factsOf({ sourceCode }).assignedKeys;
}

interface FileFacts {
  readonly assignedKeys: Set<string | undefined>;
  readonly subclassesByKey: Map<string | undefined, Set<TSESTree.Node>>;
}

const factsOf = perFile(({ sourceCode }: { readonly sourceCode: TSESLint.SourceCode }): FileFacts => {
  const facts: FileFacts = { assignedKeys: new Set(), subclassesByKey: new Map() };
  for (const node of descendantsOf(sourceCode, sourceCode.ast)) {
    if (node.type === 'ClassBody' && node.parent.superClass) {
      for (const key of membersByKey(node).keys()) {
        facts.subclassesByKey.set(key, (facts.subclassesByKey.get(key) ?? new Set<TSESTree.Node>()).add(node));
      }
    } else if (node.type === 'AssignmentExpression') {
      const target = skipWrappers(node.left);
      if (target.type === 'MemberExpression' && !bindsItself(sourceCode, node)) {
        facts.assignedKeys.add(staticKey(target));
      }
    }
  }
  return facts;
});

/** `this.save = this.save.bind(this)` keeps the function. */
function bindsItself(sourceCode: TSESLint.SourceCode, { left, right }: TSESTree.AssignmentExpression): boolean {
  const bound = boundFunction(right);
  return bound !== undefined && sourceCode.getText(bound) === sourceCode.getText(left);
}
