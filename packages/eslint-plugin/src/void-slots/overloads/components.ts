import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { alternatives, hasMembers, possibleCallSignatures, type Type } from '@typeward/type-utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { AnalysisContext } from '../../analysis-context';
import { mayFit } from './fitting';
import type { Step } from '../routes';
import { SlotWalk } from '../slot-walk';

/** What each overload of a component that takes the attributes of an element expects at a place in one of them. */
export function slotsInComponent(
  context: AnalysisContext,
  attribute: TSESTree.JSXAttribute,
  steps: readonly Step[],
): Type[] {
  const element = attribute.parent;
  if (element.name.type === 'JSXIdentifier' && /^[a-z]/.test(element.name.name)) return [];
  const types = getTypeServices(context);
  const { checker } = types;
  const overloads = possibleCallSignatures(checker, types.typeAt(element.name));
  if (overloads.length < 2) return [];
  return overloads.flatMap(signature => {
    const declared = checker.parameterType(signature, 0);
    const isGeneric = checker.arity(signature).typeParameters > 0;
    return (declared ? alternatives(checker, declared) : [])
      .filter(props => hasMembers(checker, props) && takes(types, props, element, isGeneric))
      .flatMap(props => new SlotWalk(types).follow(propTypes(types, props, nameOf(attribute)), steps));
  });
}

function takes(types: TypeServices, props: Type, element: TSESTree.JSXOpeningElement, isGeneric: boolean): boolean {
  const { checker } = types;
  const given = new Set(element.parent.children.length > 0 ? ['children'] : []);
  for (const attribute of element.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      for (const symbol of checker.properties(types.typeAt(attribute.argument))) given.add(checker.nameOf(symbol));
    } else if (takesAttribute(types, props, attribute, isGeneric)) given.add(nameOf(attribute));
    else return false;
  }
  return checker
    .properties(props)
    .every(symbol => given.has(checker.nameOf(symbol)) || checker.symbolIs(symbol, 'optional'));
}

function takesAttribute(
  types: TypeServices,
  props: Type,
  attribute: TSESTree.JSXAttribute,
  isGeneric: boolean,
): boolean {
  const { checker } = types;
  const name = nameOf(attribute);
  const [slot] = propTypes(types, props, name);
  // The compiler lets any element have a name with a hyphen, and JSX libraries keep `key` and `ref` for themselves.
  if (!slot) return /-|^key$|^ref$/.test(name) || checker.indexSignatures(props).length > 0;
  const { value } = attribute;
  if (!value) return isGeneric || checker.isAssignable(types.typeAt(attribute), slot);
  const node = value.type === 'JSXExpressionContainer' ? value.expression : value;
  const type = value.type === 'Literal' ? checker.literalType(String(value.value)) : types.typeAt(node);
  return mayFit(types, node, type, slot, isGeneric);
}

function propTypes({ checker }: TypeServices, props: Type, name: string): Type[] {
  const symbol = checker.property(props, name);
  return symbol ? [checker.typeOfSymbol(symbol)] : [];
}

function nameOf({ name }: TSESTree.JSXAttribute): string {
  return name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`;
}
