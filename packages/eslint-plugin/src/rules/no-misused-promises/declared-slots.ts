import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import type { Signature } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { overloadsOf } from './callees';
import type { Context } from './messages';
import { type Call, positionIn, type Route, type Step } from './routes';
import { SlotWalk } from './slots';
import { isPrimitiveSyntax, takesTypesFromComments } from './values';

/**
 * Whether the declarations leave room for a void-returning function at the end of a route. The type of an argument
 * costs the inference of its call; a declaration is cheap to read, and is read once for all of its calls.
 */
export function mayExpectVoid(context: Context, { origin, steps }: Route): boolean {
  const types = getTypeServices(context);
  const toResult: readonly Step[] = [...steps, { kind: 'result' }];
  switch (origin.kind) {
    case 'attribute':
    case 'other':
      return true;
    case 'unannotated':
      return takesTypesFromComments(context.filename);
    case 'declared':
      return leadsToVoid(types, origin.node, toResult);
    case 'argument': {
      const { call, argument } = origin;
      const index = positionIn(call.arguments, argument);
      if (index === undefined) return true;
      return overloadsOf(context, call).some(signature =>
        parameterLeadsToVoid(types, call, signature, index, toResult),
      );
    }
  }
}

/** Goes through the syntax of an annotation as far as it can, and only then asks for a type. */
function leadsToVoid(types: TypeServices, node: TSESTree.Node, steps: readonly Step[]): boolean {
  const [step, ...rest] = steps;
  switch (node.type) {
    case 'TSVoidKeyword':
      return !step;
    case 'TSTypePredicate':
      return !step && node.asserts;
    case 'TSAnyKeyword':
    case 'TSUnknownKeyword':
      return false;
    case 'TSUnionType':
      return node.types.some(member => leadsToVoid(types, member, steps));
    case 'TSArrayType':
      return step?.kind === 'element' && leadsToVoid(types, node.elementType, rest);
    case 'TSCallSignatureDeclaration':
    case 'TSFunctionType':
      if (step?.kind !== 'result') break;
      return node.returnType !== undefined && leadsToVoid(types, node.returnType.typeAnnotation, rest);
    case 'TSTypeLiteral':
      if (step?.kind !== 'result') break;
      return node.members.some(
        member => member.type === 'TSCallSignatureDeclaration' && leadsToVoid(types, member, steps),
      );
  }
  if (isPrimitiveSyntax(node as TSESTree.TypeNode)) return false;
  if (!step && (node.type === 'TSFunctionType' || node.type === 'TSTypeLiteral')) return false;
  return new SlotWalk(types, true)
    .follow([types.typeAt(node)], steps)
    .some(type => types.checker.kindOf(type) === 'void');
}

function parameterLeadsToVoid(
  types: TypeServices,
  call: Call,
  signature: Signature,
  index: number,
  steps: readonly Step[],
): boolean {
  const { checker } = types;
  const isGeneric = checker.arity(signature).typeParameters > 0;
  const walk = new SlotWalk(types, !isGeneric);
  if (walk.follow(walk.parameter(signature, index), steps).some(type => checker.kindOf(type) === 'void')) return true;
  const isOpen = walk.generics.length > 0 || walk.hasMissedMember;
  if (!isOpen || !isGeneric) return false;
  // A type parameter that is inferred from this one value takes the value's type, promise and all.
  const isSoleSource =
    call.arguments.length === 1 &&
    !call.typeArguments &&
    steps.every(({ kind }) => kind === 'result') &&
    walk.generics.every(type => checker.kindOf(type) === 'type-parameter') &&
    !checker.thisParameter(signature);
  return !isSoleSource;
}
