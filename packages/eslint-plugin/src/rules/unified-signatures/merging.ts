import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { SignatureNode } from './overload-groups';

/** How two signatures can become one, and where they differ. */
export interface Merge {
  readonly messageId:
    'allParametersAreSame' | 'omittingRestParameter' | 'omittingSingleParameter' | 'singleParameterDifference';
  readonly node: TSESTree.Node;
}

/** What of a signature decides whether it merges with another. Types are compared as they are written. */
export interface Outline {
  readonly node: SignatureNode;
  /** What has to be the same in both. */
  readonly frame: string;
  readonly parameters: readonly Parameter[];
}

interface Parameter {
  readonly node: TSESTree.Parameter;
  readonly name: string | undefined;
  readonly type: string;
  readonly kind: 'optional' | 'required' | 'rest';
}

/** @param outer The type parameters of the class or interface, whose users may rely on an overload that takes one. */
export function outlineOf(sourceCode: TSESLint.SourceCode, node: SignatureNode, outer: readonly string[]): Outline {
  const text = (type: TSESTree.Node | undefined): string => (type ? sourceCode.getText(type) : '');
  const parameters = node.params.map((parameter): Parameter => {
    const inner = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
    const named = inner.type === 'RestElement' ? inner.argument : inner;
    return {
      node: parameter,
      name: named.type === 'Identifier' ? named.name : undefined,
      type: text(inner.typeAnnotation?.typeAnnotation),
      kind: inner.type === 'RestElement' ? 'rest' : inner.optional ? 'optional' : 'required',
    };
  });
  const frame = [
    text(node.returnType?.typeAnnotation),
    node.typeParameters?.params.map(({ name, constraint }) => [name.name, text(constraint)]),
    node.params.some(parameter => isBuiltOn(parameter, outer)),
    parameters[0]?.name === 'this',
  ];
  return { node, frame: JSON.stringify(frame), parameters };
}

function isBuiltOn(node: TSESTree.Node | undefined, names: readonly string[]): boolean {
  if (node?.type === 'TSTypeReference')
    return node.typeName.type === 'Identifier' && names.includes(node.typeName.name);
  if (node?.type === 'TSArrayType') return isBuiltOn(node.elementType, names);
  return node !== undefined && 'typeAnnotation' in node && isBuiltOn(node.typeAnnotation ?? undefined, names);
}

export function haveSameNames(first: Outline, second: Outline): boolean {
  return first.parameters.every(
    ({ name }, index) => name === undefined || (second.parameters[index]?.name ?? name) === name,
  );
}

export function mergeOf(first: Outline, second: Outline): Merge | undefined {
  if (first.frame !== second.frame || [first, second].some(isUnbound)) return undefined;
  const surplus = second.parameters.length - first.parameters.length;
  if (surplus === 0) return byUnion(first, second);
  return surplus > 0 ? byOmission(first, second) : byOmission(second, first);
}

function isUnbound({ parameters: [first] }: Outline): boolean {
  return first?.name === 'this' && first.type === 'void';
}

function byUnion(first: Outline, second: Outline): Merge | undefined {
  const twinOf = (parameter: Parameter): Parameter | undefined =>
    first.parameters[second.parameters.indexOf(parameter)];
  const [differing, ...more] = second.parameters.filter(
    own => own.type !== twinOf(own)?.type || own.kind !== twinOf(own)?.kind,
  );
  if (!differing) return { messageId: 'allParametersAreSame', node: second.node };
  if (more.length > 0 || differing.kind === 'rest' || differing.kind !== twinOf(differing)?.kind) return undefined;
  return { messageId: 'singleParameterDifference', node: differing.node };
}

function byOmission({ parameters: fewer }: Outline, { parameters: more }: Outline): Merge | undefined {
  const last = more.at(-1);
  const startsAlike = fewer.every(({ type, kind }, index) => kind !== 'rest' && type === more[index]?.type);
  if (!last || !startsAlike || more.slice(fewer.length + 1).some(({ kind }) => kind === 'required')) return undefined;
  return { messageId: last.kind === 'rest' ? 'omittingRestParameter' : 'omittingSingleParameter', node: last.node };
}
