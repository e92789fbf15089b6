import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { mentionsThisType } from '../../aliases/from-interface';
import { isAugmentation, mergePartners } from '../../aliases/merging';
import { enclosingModules } from '../../ast/ambient';
import { staticKey } from '../../ast/static-keys';
import { createRule } from '../../create-rule';
import { keepingComments } from '../../fix/comments';
import { typeEdits } from '../../fix/shared-types';
import { groupBy } from '../../group-by';
import { perObject } from '../../per-object';
import { changesWhatFits } from './strictness';

type Member = TSESTree.TSMethodSignature | TSESTree.TSPropertySignature;

export default createRule<['method' | 'property'], 'convertToMethodSignature' | 'errorMethod' | 'errorProperty'>({
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require one way to declare a function in an object type: as a property or as a method',
      requiresTypeChecking: false,
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      errorMethod: 'The parameters of a method are checked loosely. Write a property: `{{name}}: (…) => …`.',
      errorProperty: 'This project declares functions in types as methods. Write `{{name}}(…): …`.',
      convertToMethodSignature: 'Make it a method, which cannot be `readonly`.',
    },
    schema: [
      {
        type: 'string',
        enum: ['property', 'method'],
        description: 'How a function is declared: as a `property` or a `method`.',
      },
    ],
    defaultOptions: ['property'],
  },

  create(context) {
    const { sourceCode } = context;
    const offer = typeEdits(context);
    const nameOf = (member: Member): string => staticKey(member) ?? `[${sourceCode.getText(member.key)}]`;
    const methodsByName = perObject((members: readonly TSESTree.Node[]) =>
      groupBy(
        members.filter(member => member.type === 'TSMethodSignature'),
        nameOf,
      ),
    );
    const overloadsIn = (members: readonly TSESTree.Node[], name: string): TSESTree.TSMethodSignature[] =>
      methodsByName(members).get(name) ?? [];

    /** Methods of merged declarations add up to overloads, and properties clash. A subclass cannot override one either. */
    function mayHaveOtherParts(node: TSESTree.TSMethodSignature): boolean {
      if (enclosingModules(node).length > 0) return true;
      if (node.parent.type !== 'TSInterfaceBody') return false;
      const owner = node.parent.parent;
      return (
        isAugmentation(context, owner) ||
        mergePartners(context, owner).some(
          other => other.type === 'ClassDeclaration' || overloadsIn(other.body.body, nameOf(node)).length > 0,
        )
      );
    }

    function checkMethod(node: TSESTree.TSMethodSignature): void {
      if (node.kind !== 'method') return;
      const { parent, returnType } = node;
      const overloads = overloadsIn(parent.type === 'TSInterfaceBody' ? parent.body : parent.members, nameOf(node));
      const isSafe =
        !(returnType && mentionsThisType(sourceCode, returnType)) &&
        !mayHaveOtherParts(node) &&
        !isPickedOut(node) &&
        !changesWhatFits(sourceCode, overloads);
      const fix = keepingComments(sourceCode, fixer => toProperty(fixer, sourceCode, node, overloads));
      const message = { messageId: 'errorMethod', data: { name: keyText(sourceCode, node) } } as const;
      context.report({ node, ...message, ...(isSafe && offer(node, { ...message, fix })) });
    }

    function checkProperty(node: TSESTree.TSPropertySignature): void {
      const type = node.typeAnnotation?.typeAnnotation;
      if (type?.type !== 'TSFunctionType') return;
      const name = keyText(sourceCode, node);
      // `new(): T` is a construct signature.
      const text =
        (name === 'new' ? "'new'" : name) + signatureText(sourceCode, type, ': ') + delimiterOf(sourceCode, node);
      const fix = keepingComments(sourceCode, fixer => fixer.replaceText(node, text));
      const edit = node.readonly ? { suggest: [{ messageId: 'convertToMethodSignature' as const, fix }] } : { fix };
      context.report({ node, messageId: 'errorProperty', data: { name }, ...edit });
    }

    return context.options[0] === 'property'
      ? { TSMethodSignature: checkMethod }
      : { TSPropertySignature: checkProperty };
  },
});

/** `{ run(event: E): void }['run']` is the way to write a function type whose parameters are checked loosely. */
function isPickedOut({ parent }: TSESTree.TSMethodSignature): boolean {
  return parent.parent.type === 'TSIndexedAccessType' && parent.parent.objectType === parent;
}

/** Overloads become one property, an intersection of their signatures, in the place of `node`. */
function toProperty(
  fixer: TSESLint.RuleFixer,
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.TSMethodSignature,
  overloads: readonly TSESTree.TSMethodSignature[],
): TSESLint.RuleFix[] {
  const signatures = overloads.map(overload => signatureText(sourceCode, overload, ' => '));
  const type = signatures.map(text => (signatures.length > 1 ? `(${text})` : text)).join(' & ');
  return overloads.map(overload => {
    if (overload === node)
      return fixer.replaceText(node, `${keyText(sourceCode, node)}: ${type}${delimiterOf(sourceCode, node)}`);
    const next = sourceCode.getTokenAfter(overload, { includeComments: true });
    return fixer.removeRange([overload.range[0], next?.range[0] ?? overload.range[1]]);
  });
}

function keyText(sourceCode: TSESLint.SourceCode, { key, computed, optional }: Member): string {
  return (computed ? `[${sourceCode.getText(key)}]` : sourceCode.getText(key)) + (optional ? '?' : '');
}

function delimiterOf(sourceCode: TSESLint.SourceCode, member: Member): string {
  return /[;,]$/.exec(sourceCode.getText(member))?.[0] ?? '';
}

function signatureText(
  sourceCode: TSESLint.SourceCode,
  { typeParameters, params, returnType }: TSESTree.TSFunctionType | TSESTree.TSMethodSignature,
  arrow: string,
): string {
  const [first, last] = [params[0], params.at(-1)];
  const open = first && sourceCode.getTokenBefore(first);
  const close = last && sourceCode.getTokenAfter(last, ({ value }) => value === ')');
  const list = open && close ? sourceCode.text.slice(open.range[0], close.range[1]) : '()';
  const result = returnType ? sourceCode.getText(returnType.typeAnnotation) : 'any';
  return (typeParameters ? sourceCode.getText(typeParameters) : '') + list + arrow + result;
}
