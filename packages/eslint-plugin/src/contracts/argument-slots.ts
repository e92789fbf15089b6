import type { TypeServices } from '@typeward/parser-services';
import { fixedParameterCount, parameterTypeAt, type Signature, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';

export type Call = TSESTree.CallExpression | TSESTree.NewExpression | TSESTree.TaggedTemplateExpression;

interface ArgumentSlot {
  readonly node: TSESTree.Node;
  readonly given: Type;
  readonly wanted: Type;
}

/** Pairs each argument of a call, and each element of a tuple that it spreads, with the type of its parameter. */
export function argumentSlots(types: TypeServices, call: Call, matters: (given: Type) => boolean): ArgumentSlot[] {
  const { checker } = types;
  const isTagged = call.type === 'TaggedTemplateExpression';
  const slots: ArgumentSlot[] = [];
  let position = isTagged ? 1 : 0;
  let isOpenEnded = false;
  /** A rest parameter such as `...rest: [1] | [2]` has no one list of elements, so it stands for each of them. */
  const wholeRest = (signature: Signature, index: number): Type | undefined => {
    const fixed = fixedParameterCount(checker, signature);
    const rest = index < fixed ? undefined : checker.parameterType(signature, fixed);
    return rest && checker.kindOf(rest) !== 'object' ? rest : undefined;
  };
  const add = (node: TSESTree.Node, given: Type): void => {
    const signature = matters(given) ? types.resolvedSignature(call) : undefined;
    const index = signature && isOpenEnded ? Math.max(position, fixedParameterCount(checker, signature)) : position;
    const wanted = signature && (parameterTypeAt(checker, signature, index) ?? wholeRest(signature, index));
    if (wanted) slots.push({ node, given, wanted });
    position++;
  };
  for (const node of isTagged ? call.quasi.expressions : call.arguments) {
    if (node.type !== 'SpreadElement') {
      add(node, types.typeAt(node));
      continue;
    }
    for (const { type, kind } of checker.tupleElements(types.typeAt(node.argument)) ?? []) {
      if (kind !== 'variadic') add(node, type);
      if (kind === 'rest' || kind === 'variadic') isOpenEnded = true;
    }
  }
  return slots;
}
