import type { TSESTree } from '@typescript-eslint/utils';
import { executionContext } from '../ast/functions';
import { staticKey } from '../ast/static-keys';
import { createRule } from '../create-rule';
import { variableOf } from '../scopes/variables';

/** With these, assigning the value that a property has already changes nothing. */
const PLAIN_OPERATORS: ReadonlySet<string> = new Set(['=', '&&=', '||=', '??=']);

interface Write {
  readonly node: TSESTree.AssignmentExpression | TSESTree.UpdateExpression;
  readonly name: string;
  readonly isInField: boolean;
}

export default createRule<[], 'unnecessaryAssign'>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow assigning a parameter property its own parameter', requiresTypeChecking: false },
    messages: { unnecessaryAssign: 'The parameter property `{{name}}` has this value already. Remove the assignment.' },
    schema: [],
  },

  create(context) {
    const writesByClass = new Map<TSESTree.Node, Write[]>();

    function record(node: Write['node'], target: TSESTree.Node): void {
      if (target.type !== 'MemberExpression' || target.object.type !== 'ThisExpression') return;
      const [name, member] = [staticKey(target), initializerOf(node)];
      if (name === undefined || !member) return;
      const writes = writesByClass.get(member.parent) ?? [];
      writes.push({ node, name, isInField: member.type === 'PropertyDefinition' });
      writesByClass.set(member.parent, writes);
    }

    function assignsOwnParameter({ node, name }: Write): boolean {
      if (node.type !== 'AssignmentExpression' || !PLAIN_OPERATORS.has(node.operator)) return false;
      let value = node.right;
      while (value.type === 'TSAsExpression' || value.type === 'TSNonNullExpression') value = value.expression;
      const variable =
        value.type === 'Identifier' && value.name === name ? variableOf(context.sourceCode, value) : undefined;
      const holder = variable?.defs[0]?.name.parent;
      const parameter = holder?.type === 'AssignmentPattern' ? holder.parent : holder;
      const isReassigned = variable?.references.some(
        reference => reference.isWrite() && !reference.init && reference.identifier.range[0] < node.range[0],
      );
      return parameter?.type === 'TSParameterProperty' && !isReassigned;
    }

    return {
      AssignmentExpression: node => record(node, node.left),
      UpdateExpression: node => record(node, node.argument),
      'ClassBody:exit'(body) {
        const writes = writesByClass.get(body) ?? [];
        // Fields are initialised before the body of the constructor runs, wherever they stand.
        const changed = new Set(writes.filter(({ isInField }) => isInField).map(({ name }) => name));
        for (const write of writes) {
          const { node, name } = write;
          if (!assignsOwnParameter(write)) changed.add(name);
          else if (!changed.has(name)) context.report({ node, messageId: 'unnecessaryAssign', data: { name } });
        }
      },
    };
  },
});

/** The constructor or field that runs a node while an instance is made, also through arrows that are called at once. */
function initializerOf(node: TSESTree.Node): TSESTree.MethodDefinition | TSESTree.PropertyDefinition | undefined {
  const { owner } = executionContext(node);
  const { parent } = owner;
  if (owner.type === 'PropertyDefinition') return owner.static ? undefined : owner;
  if (parent?.type === 'MethodDefinition') return parent.kind === 'constructor' ? parent : undefined;
  const isCalledAtOnce =
    owner.type === 'ArrowFunctionExpression' && parent?.type === 'CallExpression' && parent.callee === owner;
  return isCalledAtOnce ? initializerOf(parent) : undefined;
}
