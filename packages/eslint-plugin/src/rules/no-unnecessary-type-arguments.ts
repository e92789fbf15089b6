import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { type Checker, parameterTypeAt, type Signature, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule';
import { keepingComments } from '../fix/comments';
import { argumentsOf, dependsOnContext, type Invocation, isInvocation, isWidening } from '../generics/inference';
import { mentions } from '../generics/type-parameter-uses';

type Call = Invocation | TSESTree.JSXOpeningElement;

export default createRule<[], 'unnecessaryTypeParameter'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a type argument that repeats the default',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    fixable: 'code',
    messages: { unnecessaryTypeParameter: 'This type argument only repeats the default. Leave it out.' },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);
    types.warmUp<TSESTree.Node>({ TSTypeParameterInstantiation: list => endsInDefault(types, list) });
    return {
      TSTypeParameterInstantiation(list) {
        const [node, previous] = [list.params.at(-1), list.params.at(-2)];
        if (!node || !endsInDefault(types, list)) return;
        // The parentheses of either argument lie outside its node.
        const comma = previous && sourceCode.getTokenAfter(previous, ({ value }) => value === ',');
        const end = sourceCode.getLastToken(list, { skip: 1, filter: ({ value }) => value !== ',' });
        const range: TSESTree.Range = comma && end ? [comma.range[0], end.range[1]] : list.range;
        context.report({
          node,
          messageId: 'unnecessaryTypeParameter',
          fix: keepingComments(sourceCode, fixer => fixer.removeRange(range)),
        });
      },
    };
  },
});

function endsInDefault(types: TypeServices, { parent, params }: TSESTree.TSTypeParameterInstantiation): boolean {
  const { checker } = types;
  const [last, parameter] = [params.at(-1), typeParametersOf(types, parent)[params.length - 1]];
  const fallback = parameter && checker.writtenDefault(parameter);
  if (!last || !fallback || !isSameType(checker, fallback, types.typeAt(last))) return false;
  // A call without any type argument infers them all, and takes a default only for want of anything else.
  return params.length > 1 || !isCall(parent) || infersDefaults(types, parent);
}

function isCall(node: TSESTree.Node): node is Call {
  return isInvocation(node) || node.type === 'JSXOpeningElement';
}

function typeParametersOf(types: TypeServices, user: TSESTree.Node): readonly Type[] {
  const { checker } = types;
  const declaredBy = (name: TSESTree.Node): readonly Type[] => {
    const symbol = types.symbolAt(name);
    return symbol ? checker.declaredTypeParameters(checker.resolveAlias(symbol)) : [];
  };
  // A variable that holds a class has no type parameters of its own.
  const holdsClass = (value: TSESTree.Node): boolean => {
    const [own, name] = [checker.symbolOf(types.typeAt(value)), types.symbolAt(value)];
    return !!own && checker.symbolIs(own, 'class') && !(name && checker.symbolIs(checker.resolveAlias(name), 'class'));
  };
  if (user.type === 'NewExpression' && holdsClass(user.callee)) return [];
  if (isCall(user)) {
    const resolved = types.resolvedSignature(user);
    const generic = resolved && checker.genericSignature(resolved);
    return generic && !checker.isWrittenConstructor(generic) ? checker.signatureTypeParameters(generic) : [];
  }
  switch (user.type) {
    case 'TSTypeReference':
      return declaredBy(user.typeName);
    case 'TSClassImplements':
    case 'TSInterfaceHeritage':
      return declaredBy(user.expression);
    case 'ClassDeclaration':
    case 'ClassExpression': {
      if (!user.superClass || !types.symbolAt(user.superClass) || holdsClass(user.superClass)) return [];
      const [first] = checker.constructSignatures(types.typeAt(user.superClass));
      return first ? checker.signatureTypeParameters(first) : [];
    }
    default:
      return [];
  }
}

/** The compiler can make two instances of one generic with the same arguments. */
function isSameType(checker: Checker, one: Type, other: Type): boolean {
  if (one === other) return true;
  const generic = checker.genericOf(one);
  if (!generic || generic !== checker.genericOf(other)) return false;
  const others = checker.typeArguments(other);
  return checker.typeArguments(one).every((argument, index) => argument === others[index]);
}

/** Whether all that a call passes for a type parameter has the very type that the default gives it. */
function infersDefaults(types: TypeServices, call: Call): boolean {
  const { checker } = types;
  const resolved = types.resolvedSignature(call);
  const generic = resolved && checker.genericSignature(resolved);
  if (!generic) return false;
  const slots = (signature: Signature): (Type | undefined)[] => {
    if (isInvocation(call)) return argumentsOf(call).map((_, index) => parameterTypeAt(checker, signature, index));
    const props = parameterTypeAt(checker, signature, 0);
    return call.attributes.map(attribute => {
      const name = attribute.type === 'JSXAttribute' && attribute.name.type === 'JSXIdentifier' && attribute.name.name;
      const property = name && props && checker.property(props, name);
      return property ? checker.typeOfSymbol(property) : props;
    });
  };
  const [open, filled] = [slots(generic), slots(resolved)];
  return passedValues(call).every((value, index) =>
    checker.signatureTypeParameters(generic).every(parameter => {
      if (!mentions(checker, open[index], parameter)) return true;
      const [given, slot] = [types.typeAt(value), filled[index]];
      if (!slot) return false;
      const wanted = checker.withoutNullish(slot);
      if (isSameType(checker, given, slot) || isSameType(checker, given, wanted))
        return !dependsOnContext(types, value);
      // A literal is inferred as its primitive, unless the type parameter has a constraint.
      const isPrimitive =
        checker.literalValue(wanted) === undefined && checker.kindOf(wanted) === checker.kindOf(given);
      return isPrimitive && isWidening(types, value) && !checker.constraintOf(parameter);
    }),
  );
}

function passedValues(call: Call): readonly TSESTree.Node[] {
  if (isInvocation(call)) return argumentsOf(call);
  return call.attributes.map(attribute => {
    const value = attribute.type === 'JSXAttribute' ? attribute.value : attribute.argument;
    return value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? attribute);
  });
}
