import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isDropped } from './dropped-values';
import { ABOUT_FUNCTION, type Context, type MessageId } from './messages';
import { checkProperty } from './object-members';
import { checksPlace } from './options';
import type { Call } from './routes';
import { needsWaiting } from './values';

const MESSAGE_OF_PLACE = {
  arguments: 'voidReturnArgument',
  attributes: 'voidReturnAttribute',
  properties: 'voidReturnProperty',
  returns: 'voidReturnReturnValue',
  variables: 'voidReturnVariable',
} as const satisfies Record<string, MessageId>;

type Place = keyof typeof MESSAGE_OF_PLACE;

/** Every expression that something can expect to be a void-returning function. */
export function voidSlotListeners(context: Context): TSESLint.RuleListener {
  const check = (place: Place, value: TSESTree.Node | null, node = value): void => {
    if (value && node && checksPlace(context.options[0], place) && isDropped(context, value)) {
      context.report({ node, messageId: MESSAGE_OF_PLACE[place], data: ABOUT_FUNCTION });
    }
  };
  const onCall = (call: Call): void => call.arguments.forEach(argument => check('arguments', argument));
  return {
    CallExpression: onCall,
    NewExpression: onCall,
    TaggedTemplateExpression: ({ quasi }) => quasi.expressions.forEach(value => check('arguments', value)),
    JSXExpressionContainer(node) {
      if (node.expression.type !== 'JSXEmptyExpression') check('attributes', node.expression, node);
    },
    ArrayExpression(node) {
      // The spread answers for the elements of a list that it spreads.
      if (node.parent.type === 'SpreadElement') return;
      const place = placeOfList(node);
      for (const element of node.elements) check(place, element);
    },
    Property: node => checkProperty(context, node),
    PropertyDefinition: ({ value }) => check('properties', value),
    AccessorProperty: ({ value }) => check('properties', value),
    ReturnStatement: ({ argument }) => check('returns', argument),
    ArrowFunctionExpression(node) {
      if (node.body.type !== 'BlockStatement' && !isJudgedAsCall(context, node)) check('returns', node.body);
    },
    YieldExpression: ({ argument, delegate }) => check('returns', delegate ? null : argument),
    VariableDeclarator: ({ init }) => check('variables', init),
    AssignmentPattern: ({ right }) => check('variables', right),
    AssignmentExpression({ operator, right }) {
      if (['=', '&&=', '||=', '??='].includes(operator)) check('variables', right);
    },
  };
}

/** An arrow that is called at once gives its body to the place of the call, which has a check of its own. */
function isJudgedAsCall(context: Context, arrow: TSESTree.ArrowFunctionExpression): boolean {
  const { parent } = arrow;
  return parent.type === 'CallExpression' && parent.callee === arrow && needsWaiting(context, parent);
}

/** The elements of a list count as whatever the list is: an argument, a property and so on. */
function placeOfList({ parent }: TSESTree.Node): Place {
  switch (parent?.type) {
    case undefined:
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'VariableDeclarator':
      return 'variables';
    case 'CallExpression':
    case 'NewExpression':
    case 'TemplateLiteral':
      return 'arguments';
    case 'JSXExpressionContainer':
      return 'attributes';
    case 'AccessorProperty':
    case 'Property':
    case 'PropertyDefinition':
      return 'properties';
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
    case 'YieldExpression':
      return 'returns';
    default:
      return placeOfList(parent as TSESTree.Node);
  }
}
