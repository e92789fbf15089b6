import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { withoutExport } from '../../members/names';

export type SignatureNode =
  | TSESTree.TSCallSignatureDeclaration
  | TSESTree.TSConstructSignatureDeclaration
  | TSESTree.TSDeclareFunction
  | TSESTree.TSEmptyBodyFunctionExpression
  | TSESTree.TSMethodSignature;

export interface Overload {
  readonly signature: SignatureNode;
  /** The statement or member, which a doc comment stands before. */
  readonly holder: TSESTree.Node;
}

/** The signatures without a body among some statements or members, by what they declare. */
export function overloadGroups(sourceCode: TSESLint.SourceCode, holders: readonly TSESTree.Node[]): Overload[][] {
  const groups = new Map<string, Overload[]>();
  for (const holder of holders) {
    const [name, signature] = signatureIn(sourceCode, withoutExport(holder)) ?? [];
    if (name === undefined || !signature) continue;
    const group = groups.get(name) ?? [];
    group.push({ signature, holder });
    groups.set(name, group);
  }
  return [...groups.values()];
}

function signatureIn(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): [name: string, SignatureNode] | undefined {
  switch (node.type) {
    case 'TSCallSignatureDeclaration':
    case 'TSConstructSignatureDeclaration':
      return [node.type, node];
    case 'TSDeclareFunction':
      return [node.id?.name ?? 'default', node];
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
    case 'TSMethodSignature': {
      const signature = node.type === 'TSMethodSignature' ? node : node.value;
      if (signature.type === 'FunctionExpression' || node.kind === 'get' || node.kind === 'set') return undefined;
      // eslint-disable-next-line typeward/no-unnecessary-type-conversion -- The declared type promises too much.
      return [[Boolean(node.static), node.computed, sourceCode.getText(node.key)].join(), signature];
    }
    default:
      return undefined;
  }
}
