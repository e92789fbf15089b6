import { getTypeServices, type TypeServices } from '@typeward/parser-services';
import { hasThenable, type TypeOrValueSpecifier } from '@typeward/type-utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type FunctionNode, isFunction } from '../ast/functions';
import { runtimeParameters } from '../ast/parameters';
import { outermostWrapper } from '../ast/wrappers';
import { createRule } from '../create-rule';
import { createsBuiltInError, isThrowable } from '../errors/throwable';
import { Assignments } from '../flow/assignments';
import { allowList, specifierListSchema } from '../options/allow-list';
import { methodCall } from '../promises/chains';
import { variableOf } from '../scopes/variables';

interface Options {
  allow: TypeOrValueSpecifier[];
  allowRethrowing: boolean;
  allowThrowingAny: boolean;
  allowThrowingUnknown: boolean;
}

export default createRule<[Options], 'object' | 'undef'>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow throwing a value that is not an Error',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true, recommended: true },
      replaces: 'no-throw-literal',
    },
    messages: {
      object:
        'This may not be an Error, so whoever catches it gets no stack trace. Throw an Error, with this as its `cause`.',
      undef: 'Throwing `undefined` tells whoever catches it nothing. Throw an Error.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: specifierListSchema('Types that may be thrown besides errors, with their subtypes.'),
          allowRethrowing: { type: 'boolean', description: 'Allow throwing a caught value again, whatever its type.' },
          allowThrowingAny: { type: 'boolean', description: 'Allow throwing a value of type `any`.' },
          allowThrowingUnknown: { type: 'boolean', description: 'Allow throwing a value of type `unknown`.' },
        },
      },
    ],
    defaultOptions: [{ allow: [], allowRethrowing: true, allowThrowingAny: true, allowThrowingUnknown: true }],
  },

  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const types = getTypeServices(context);
    const policy = { ...options, allow: allowList(context, 'allow', options.allow) };
    const assignments = new Assignments(options.allowRethrowing ? caughtVariables(sourceCode) : []);
    const thrown: TSESTree.Node[] = [];

    /** The declared type of a caught variable is `unknown` or `any` whatever is assigned to it, so the values are judged. */
    function isRethrow(argument: TSESTree.Node): boolean {
      const variable = argument.type === 'Identifier' ? variableOf(sourceCode, argument) : undefined;
      if (!variable || !isCaughtValue(sourceCode, types, variable)) return false;
      return assignments.reaching(argument, variable).every(({ identifier: { parent } }) => {
        const isPlain = parent.type === 'AssignmentExpression' && ['=', '??=', '||=', '&&='].includes(parent.operator);
        return isPlain && isThrowable(types, types.typeAt(parent.right), policy);
      });
    }

    return {
      ...assignments.listener,
      ThrowStatement({ argument }) {
        if (!createsBuiltInError(sourceCode, argument)) thrown.push(argument);
      },
      'Program:exit'() {
        for (const node of thrown) {
          if (options.allowRethrowing && isRethrow(node)) continue;
          const type = types.typeAt(node);
          if (isThrowable(types, type, policy)) continue;
          context.report({ node, messageId: types.checker.kindOf(type) === 'undefined' ? 'undef' : 'object' });
        }
      },
    };
  },
});

/** By syntax alone, the variables that may hold a caught value. */
function caughtVariables(sourceCode: TSESLint.SourceCode): TSESLint.Scope.Variable[] {
  return (sourceCode.scopeManager?.scopes ?? [])
    .filter(({ block }) => block.type === 'CatchClause' || (isFunction(block) && handledBy(sourceCode, block)))
    .flatMap(({ variables }) => variables.filter(({ defs }) => defs[0]?.node.type !== 'VariableDeclarator'));
}

/** The parameter of a `catch` clause, or of a promise's rejection handler. */
function isCaughtValue(
  sourceCode: TSESLint.SourceCode,
  types: TypeServices,
  variable: TSESLint.Scope.Variable,
): boolean {
  const [definition] = variable.defs;
  if (!definition) return false;
  const { node: holder, name } = definition;
  if (holder.type === 'CatchClause') return holder.param === name;
  if (!isFunction(holder) || runtimeParameters(holder)[0] !== name) return false;
  const receiver = handledBy(sourceCode, holder);
  return receiver !== undefined && hasThenable(types.checker, types.typeAt(receiver));
}

/** The receiver of the `catch` or `then` that has a function in the place of its rejection handler. */
function handledBy(sourceCode: TSESLint.SourceCode, fn: FunctionNode): TSESTree.Node | undefined {
  const handler = outermostWrapper(fn);
  const call = methodCall(sourceCode, handler.parent);
  if (!call || call.args[0]?.type === 'SpreadElement') return undefined;
  const isHandler = call.args[call.method === 'catch' ? 0 : 1] === handler && ['catch', 'then'].includes(call.method);
  return isHandler ? call.receiver : undefined;
}
