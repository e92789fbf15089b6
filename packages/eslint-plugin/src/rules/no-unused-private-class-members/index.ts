import type { TSESTree } from '@typescript-eslint/utils';
import { classesAround, type ClassNode, type NamedMember, namedMembersOf } from '../../ast/class-members';
import { staticKey } from '../../ast/static-keys';
import { writerOf } from '../../ast/write-targets';
import { createRule } from '../../create-rule';
import { groupBy } from '../../group-by';
import { perObject } from '../../per-object';
import { nameLocation } from '../../scopes/definitions';
import { receiversOf } from './receivers';

export default createRule<[], 'unusedPrivateClassMember'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a private member that its class never reads',
      requiresTypeChecking: false,
      replaces: 'no-unused-private-class-members',
    },
    messages: {
      unusedPrivateClassMember: 'Nothing in the class reads the private member `{{name}}`. Use it or delete it.',
    },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    const privates = new Map<ClassNode, NamedMember[]>();
    const used = new Set<NamedMember>();

    function noteAccess(object: TSESTree.Node, name: string | undefined, reads: boolean): void {
      for (const owner of classesAround(object)) {
        const members = byName(privates.get(owner) ?? []).get(name) ?? [];
        if (members.length === 0) continue;
        const isHashed = members.some(({ key }) => key.type === 'PrivateIdentifier');
        const receivers = isHashed
          ? []
          : receiversOf(context.sourceCode, object).filter(receiver => receiver.owner === owner);
        for (const member of members) {
          const isMeant = isHashed || receivers.some(({ isStatic }) => isStatic === member.node.static);
          if (isMeant && (reads || isAccessor(member))) used.add(member);
        }
        if (isHashed) return;
      }
    }

    return {
      ClassBody({ parent }) {
        privates.set(
          parent,
          namedMembersOf(parent).filter(
            ({ node, key }) => node.accessibility === 'private' || key.type === 'PrivateIdentifier',
          ),
        );
      },
      MemberExpression(node) {
        noteAccess(node.object, staticKey(node), isRead(node));
      },
      'BinaryExpression > PrivateIdentifier'(node: TSESTree.PrivateIdentifier) {
        noteAccess(node, `#${node.name}`, true);
      },
      ObjectPattern(node) {
        for (const property of node.properties)
          if (property.type === 'Property') noteAccess(node, staticKey(property), true);
      },
      'ClassBody:exit'({ parent }) {
        // Overloads, and a getter with its setter, are one member.
        const distinct = new Map(
          privates.get(parent)?.map(member => [`${String(member.node.static)} ${member.name}`, member]),
        );
        for (const member of distinct.values()) {
          const { key, name } = member;
          if (used.has(member)) continue;
          context.report({
            node: key,
            loc: key.type === 'Identifier' ? nameLocation(key) : key.loc,
            messageId: 'unusedPrivateClassMember',
            data: { name },
          });
        }
      },
    };
  },
});

const byName = perObject((members: readonly NamedMember[]) => groupBy(members, ({ name }): string | undefined => name));

/** To write to one runs code. */
function isAccessor({ node }: NamedMember): boolean {
  return node.type === 'AccessorProperty' || (node.type === 'MethodDefinition' && node.kind !== 'method');
}

/** `this.count++` reads only if something takes its result. */
function isRead(access: TSESTree.MemberExpression): boolean {
  const writer = writerOf(access);
  if (!writer) return true;
  const updates =
    writer.type === 'UpdateExpression' || (writer.type === 'AssignmentExpression' && writer.operator !== '=');
  return updates && writer.parent.type !== 'ExpressionStatement';
}
