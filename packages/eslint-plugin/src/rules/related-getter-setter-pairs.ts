import { getTypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { staticKey } from '../ast/static-keys';
import { createRule } from '../create-rule';

type Member = TSESTree.MethodDefinition | TSESTree.TSMethodSignature;

export default createRule<[], 'mismatch'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a setter to take every value that its getter gives',
      requiresTypeChecking: true,
      presets: { strictTypeChecked: true },
    },
    messages: {
      mismatch:
        'The setter does not take every value of this type, so what is read cannot be written back. Widen the setter, or narrow the getter.',
    },
    schema: [],
    defaultOptions: [],
  },

  create(context) {
    const { sourceCode } = context;
    const types = getTypeServices(context);

    function check(all: readonly TSESTree.Node[]): void {
      const members = all.filter(node => node.type === 'MethodDefinition' || node.type === 'TSMethodSignature');
      const setters = new Map(members.filter(({ kind }) => kind === 'set').map(one => [slotOf(sourceCode, one), one]));
      for (const getter of members.filter(({ kind }) => kind === 'get')) {
        const node = signatureOf(getter).returnType?.typeAnnotation;
        const setter = setters.get(slotOf(sourceCode, getter));
        const parameter = setter && signatureOf(setter).params[0];
        if (node && parameter && !types.checker.isAssignable(types.typeAt(node), types.typeAt(parameter)))
          context.report({ node, messageId: 'mismatch' });
      }
    }

    return {
      ClassBody: ({ body }) => check(body),
      TSInterfaceBody: ({ body }) => check(body),
      TSTypeLiteral: ({ members }) => check(members),
    };
  },
});

function signatureOf(member: Member): Pick<TSESTree.TSMethodSignature, 'params' | 'returnType'> {
  return member.type === 'MethodDefinition' ? member.value : member;
}

/** The same for the two accessors of one property. */
function slotOf(sourceCode: TSESLint.SourceCode, member: Member): string {
  const name = staticKey(member, sourceCode);
  return `${member.static ? 'static' : 'own'} ${name === undefined ? `[${sourceCode.getText(member.key)}` : `.${name}`}`;
}
