import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { alternatives } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains } from '../ast/descendants';
import { executionContext, firstUndecoratedToken } from '../ast/functions';
import { staticKey } from '../ast/static-keys';
import { isWritten } from '../ast/write-targets';
import { createRule } from '../create-rule';
import { isBetweenParentheses } from '../fix/tokens';
import { hasLiteralMember } from '../generics/inference';
import { parameterPropertyName } from '../members/names';

interface Options {
  onlyInlineLambdas: boolean;
}

interface Field {
  readonly node: TSESTree.PropertyDefinition | TSESTree.TSParameterProperty;
  readonly key: TSESTree.Node;
  readonly name: string;
  readonly value: TSESTree.Expression | null;
  readonly owner: TSESTree.Node;
}

export default createRule<[Options], 'preferReadonly'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `readonly` on a private field that only the constructor sets',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    messages: { preferReadonly: '`{{name}}` keeps its value once the object is built. Say so with `readonly`.' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          onlyInlineLambdas: {
            type: 'boolean',
            description: 'Leave a field alone if it is initialised with anything but an arrow function.',
          },
        },
      },
    ],
    defaultOptions: [{ onlyInlineLambdas: false }],
  },

  create(context) {
    const { sourceCode } = context;
    const [{ onlyInlineLambdas }] = context.options;
    const types = getTypeServices(context);
    const fields: Field[] = [];
    const accesses = new Map<string, TSESTree.MemberExpression[]>();
    const computedName = (key: TSESTree.Node): string => `[${sourceCode.getText(key)}]`;

    function check(field: Field): void {
      const { node, key, name, value } = field;
      const isLambda = value?.type === 'ArrowFunctionExpression' && !isBetweenParentheses(sourceCode, value);
      if (onlyInlineLambdas && value && !isLambda) return;
      const uses = accesses.get(name) ?? [];
      const writes = uses.filter(use => isWritten(asTarget(use)) && reaches(types, use, field));
      if (!writes.every(write => isInitialising(write, field))) return;
      if (uses.some(use => isInIndexedWrite(use) && !isInitialising(use, field) && reaches(types, use, field))) return;
      const isComputed = node.type === 'PropertyDefinition' && node.computed;
      const start = (isComputed && sourceCode.getTokenBefore(key, token => token.value === '[')) || key;
      const end =
        node.type === 'PropertyDefinition'
          ? isComputed && sourceCode.getTokenAfter(key)
          : sourceCode.getFirstToken(key);
      context.report({
        loc: { start: firstUndecoratedToken(sourceCode, node).loc.start, end: (end || key).loc.end },
        messageId: 'preferReadonly',
        data: { name },
        fix(fixer) {
          const mark = fixer.insertTextBefore(start, 'readonly ');
          const needsType = writes.length > 0 || uses.some(use => isComparedWithOther(types, use, field));
          const type = needsType ? widenedType(types, sourceCode, field) : undefined;
          if (!type) return mark;
          const last = (value && sourceCode.getTokenBefore(value, token => token.value === '=')) ?? key;
          return [mark, fixer.insertTextAfter(sourceCode.getTokenBefore(last) ?? key, `: ${type}`)];
        },
      });
    }

    return {
      PropertyDefinition(node) {
        const { key, value } = node;
        if (node.readonly || (node.accessibility !== 'private' && key.type !== 'PrivateIdentifier')) return;
        const isWellKnown = node.computed && /^Symbol\.\w+$/.test(sourceCode.getText(key));
        const name = node.computed ? isWellKnown && computedName(key) : staticKey(node);
        if (name) fields.push({ node, key, name, value, owner: node.parent });
      },
      TSParameterProperty(node) {
        if (node.readonly || node.accessibility !== 'private') return;
        const key = parameterPropertyName(node);
        const value = node.parameter.type === 'AssignmentPattern' ? node.parameter.right : null;
        fields.push({ node, key, name: key.name, value, owner: node.parent.parent.parent ?? node });
      },
      MemberExpression(node) {
        const name =
          (isWritten(asTarget(node)) ? staticKey(node, sourceCode) : staticKey(node)) ?? computedName(node.property);
        const list = accesses.get(name);
        if (list) list.push(node);
        else accesses.set(name, [node]);
      },
      'Program:exit': () => fields.forEach(check),
    };
  },
});

/** `readonly` forbids `this.x! = 1` too, while a type assertion gets past it. */
function asTarget(node: TSESTree.Node): TSESTree.Node {
  return node.parent?.type === 'TSNonNullExpression' ? asTarget(node.parent) : node;
}

/** Whether an access of a field's name may be one of that field. */
function reaches(types: TypeServices, access: TSESTree.MemberExpression, { key, name, node, owner }: Field): boolean {
  if (/^[#[]/.test(name)) return contains(owner, access);
  const { checker } = types;
  const declared = types.symbolAt(key);
  return alternatives(checker, types.typeAt(access.object)).some(holder => {
    const member = checker.property(holder, name);
    if (!member || !declared) return false;
    // A parameter property's name declares the parameter, which shares its declaration with the property.
    return checker.shareDeclaration(member, declared) && checker.hasModifier(member, 'static') === node.static;
  });
}

/** Whether `readonly` allows a write: one to `this` that the class's constructor makes itself. */
function isInitialising(write: TSESTree.MemberExpression, field: Field): boolean {
  const method = executionContext(write).owner.parent;
  const isInConstructor =
    method?.type === 'MethodDefinition' && method.kind === 'constructor' && method.parent === field.owner;
  const isDeleted = asTarget(write).parent?.type === 'UnaryExpression';
  return isInConstructor && write.object.type === 'ThisExpression' && !field.node.static && !isDeleted;
}

/** A table that is filled by `this.table[key] = value` is not meant as read-only, although the modifier would allow it. */
function isInIndexedWrite({ parent }: TSESTree.MemberExpression): boolean {
  if (parent.type !== 'MemberExpression' || !parent.computed) return false;
  const writer = parent.parent;
  return (
    writer.type === 'ArrayPattern' ||
    (writer.type === 'AssignmentExpression' && writer.operator === '=' && writer.left === parent)
  );
}

function isComparedWithOther(types: TypeServices, use: TSESTree.MemberExpression, { value }: Field): boolean {
  const { parent } = use;
  const literalAt = (node: TSESTree.Node | null): unknown =>
    node ? types.checker.literalValue(types.typeAt(node)) : undefined;
  let others: (TSESTree.Node | null)[] = [];
  if (parent.type === 'SwitchStatement') others = parent.cases.map(({ test }) => test);
  if (parent.type === 'BinaryExpression' && /^[=!]=/.test(parent.operator)) others = [parent.left, parent.right];
  return others.map(literalAt).some(other => other !== undefined && other !== literalAt(value));
}

/** The annotation that keeps a field's type, if `readonly` would narrow it to the literal that it starts with. */
function widenedType(
  types: TypeServices,
  sourceCode: TSESLint.SourceCode,
  { node, key, value }: Field,
): string | undefined {
  if (node.type !== 'PropertyDefinition' || node.typeAnnotation || !value) return undefined;
  const { checker } = types;
  const [literal, declared] = [types.typeAt(value), checker.withoutNullish(types.typeAt(key))];
  if (checker.withoutNullish(literal) === declared || !hasLiteralMember(checker, literal)) return undefined;
  const isEnumMember = value.type === 'MemberExpression' && checker.symbolOf(literal) !== undefined;
  return isEnumMember ? sourceCode.getText(value.object) : checker.printType(types.typeAt(key));
}
