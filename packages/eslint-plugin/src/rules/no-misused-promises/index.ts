import { getTypeServices } from '@typeward/parser-services';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../create-rule';
import { checkCallAsTest, checkTest } from './conditions';
import { checkDisposal } from './disposal';
import { checkMember } from './members';
import { type Context, type MessageId, MESSAGES } from './messages';
import { DEFAULT_OPTIONS, type Options, OPTIONS_SCHEMA } from './options';
import { checkSpread } from './spreads';
import { voidSlotListeners } from './void-slots';

export default createRule<[Options], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow promises in places that do not wait for them',
      requiresTypeChecking: true,
      presets: { recommended: true, strict: true },
    },
    messages: MESSAGES,
    schema: [OPTIONS_SCHEMA],
    defaultOptions: [DEFAULT_OPTIONS],
  },
  create(context) {
    const { cwd, filename, id, languageOptions, options, sourceCode } = context;
    const silent = { cwd, filename, id, languageOptions, options, sourceCode, report: () => undefined };
    getTypeServices(context).warmUp(allListeners(silent as unknown as Context) as never);
    return allListeners(context);
  },
});

function allListeners(context: Context): TSESLint.RuleListener {
  const [{ checksConditionals, checksSpreads, checksVoidReturn }] = context.options;
  return combine([
    ...(checksConditionals ? [conditionListeners(context)] : []),
    ...(checksSpreads ? [spreadListeners(context)] : []),
    ...(checksVoidReturn ? [voidSlotListeners(context), declarationListeners(context)] : []),
  ]);
}

function conditionListeners(context: Context): TSESLint.RuleListener {
  const onTest = ({ test }: { test: TSESTree.Expression | null }): void => {
    if (test) checkTest(context, test);
  };
  return {
    ConditionalExpression: onTest,
    DoWhileStatement: onTest,
    ForStatement: onTest,
    IfStatement: onTest,
    WhileStatement: onTest,
    LogicalExpression({ operator, left }) {
      if (operator !== '??') checkTest(context, left);
    },
    UnaryExpression({ operator, argument }) {
      if (operator === '!') checkTest(context, argument);
    },
    CallExpression: node => checkCallAsTest(context, node),
    NewExpression: node => checkCallAsTest(context, node),
  };
}

function spreadListeners(context: Context): TSESLint.RuleListener {
  return {
    SpreadElement: node => checkSpread(context, node),
    JSXSpreadAttribute: node => checkSpread(context, node),
  };
}

function declarationListeners(context: Context): TSESLint.RuleListener {
  const onMember = (node: TSESTree.Node): void => checkMember(context, node);
  return {
    AccessorProperty: onMember,
    MethodDefinition: onMember,
    PropertyDefinition: onMember,
    TSAbstractAccessorProperty: onMember,
    TSAbstractMethodDefinition: onMember,
    TSAbstractPropertyDefinition: onMember,
    TSIndexSignature: onMember,
    TSMethodSignature: onMember,
    TSPropertySignature: onMember,
    VariableDeclarator: node => checkDisposal(context, node),
  };
}

function combine(groups: readonly TSESLint.RuleListener[]): TSESLint.RuleListener {
  type Listener = (node: never) => void;
  const combined: Record<string, Listener> = {};
  for (const [type, listener] of groups.flatMap(group => Object.entries(group) as [string, Listener][])) {
    const earlier = combined[type];
    combined[type] = earlier ? node => (earlier(node), listener(node)) : listener;
  }
  return combined;
}
