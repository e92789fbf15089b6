import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import type { Signature, Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { perCallee } from './callees';
import { firstMention } from './mentions';
import { mayForward } from '../overloads/forwarding';
import { perTypeAndSteps } from './remembered';
import { type Call, positionIn, type Route, type Step } from '../routes';
import { SlotWalk } from '../slot-walk';
import { isPrimitiveSyntax, takesTypesFromComments } from './primitives';

/**
 * Whether the declarations leave room for a void-returning function at the end of a route. The type of an argument
 * costs the inference of its call; a declaration is cheap to read, and is read once for all of its calls.
 */
export function mayExpectVoid(context: AnalysisContext, { origin, steps }: Route): boolean {
  const types = getTypeServices(context);
  const toResult: readonly Step[] = [...steps, { kind: 'result' }];
  switch (origin.kind) {
    case 'attribute':
    case 'other':
    case 'substitution':
      return true;
    case 'unannotated':
      return takesTypesFromComments(context.filename);
    case 'declared':
      return leadsToVoid(context, origin.node, toResult);
    case 'argument': {
      const { call, argument } = origin;
      const index = positionIn(call.arguments, argument);
      if (index === undefined || mayForward(context, call)) return true;
      const expectsVoid = (signature: Signature): boolean =>
        parameterLeadsToVoid(types, call, signature, index, toResult);
      return perCallee(context, call, `void at ${index}`, toResult, overloads => {
        // Most often the first one settles it.
        if (overloads.slice(0, 1).some(expectsVoid)) return true;
        types.checker.askAhead(overloads, expectsVoid);
        return overloads.some(expectsVoid);
      });
    }
  }
}

/** Goes through the syntax of an annotation as far as it can, and only then asks for a type. */
function leadsToVoid(context: AnalysisContext, node: TSESTree.Node, steps: readonly Step[]): boolean {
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
      return node.types.some(member => leadsToVoid(context, member, steps));
    case 'TSArrayType':
      return step?.kind === 'element' && leadsToVoid(context, node.elementType, rest);
    case 'TSCallSignatureDeclaration':
    case 'TSFunctionType':
      if (step?.kind !== 'result') break;
      return node.returnType !== undefined && leadsToVoid(context, node.returnType.typeAnnotation, rest);
    case 'TSTypeLiteral':
      if (step?.kind !== 'result') break;
      return node.members.some(
        member => member.type === 'TSCallSignatureDeclaration' && leadsToVoid(context, member, steps),
      );
  }
  if (isPrimitiveSyntax(node as TSESTree.TypeNode)) return false;
  if (!step && (node.type === 'TSFunctionType' || node.type === 'TSTypeLiteral')) return false;
  const types = getTypeServices(context);
  const { checker } = types;
  const type = node.type === 'TSTypeReference' ? typeForVoidTest(context, node, step) : types.typeAt(node);
  return perTypeAndSteps(checker, type, 'void', steps, () =>
    new SlotWalk(types, true).follow([type], steps).some(end => checker.kindOf(end) === 'void'),
  );
}

/** Type arguments make no class or interface `void`, nor callable. So its declaration can stand for all of its uses. */
function typeForVoidTest(context: AnalysisContext, node: TSESTree.TSTypeReference, step: Step | undefined): Type {
  const { checker, symbolAt, typeAt } = getTypeServices(context);
  const { typeName } = node;
  const [root, last] = typeName.type === 'TSQualifiedName' ? [typeName.left, typeName.right] : [typeName, typeName];
  if (root.type !== 'Identifier' || last.type !== 'Identifier') return typeAt(node);
  const rest = last === root ? '' : last.name;
  if (!node.typeArguments) return typeAt(firstMention(context.sourceCode, node, root, rest));
  if (step && step.kind !== 'result') return typeAt(node);
  const named = symbolAt(firstMention(context.sourceCode, last, root, `${rest}<>`));
  const symbol = named && checker.resolveAlias(named);
  if (!symbol || !(checker.symbolIs(symbol, 'interface') || checker.symbolIs(symbol, 'class'))) return typeAt(node);
  const declared = checker.declaredType(symbol);
  return !step || checker.callSignatures(declared).length === 0 ? declared : typeAt(node);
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
