import { createRule } from '../../create-rule';
import { reportFaults } from '../../fault-finders';
import { conditionFinders } from './conditions';
import { inheritanceFinders } from './inheritance';
import { type MessageId, MESSAGES } from './messages';
import { DEFAULT_OPTIONS, type Options, OPTIONS_SCHEMA } from './options';
import { spreadFinders } from './spreads';
import { voidReturnFinders } from './void-return';

export default createRule<[Options], MessageId>({
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow promises in places that do not wait for them',
      requiresTypeChecking: true,
      presets: { recommendedTypeChecked: true, recommended: true, strict: true },
    },
    messages: MESSAGES,
    schema: [OPTIONS_SCHEMA],
    defaultOptions: [DEFAULT_OPTIONS],
  },
  create(context) {
    const [{ checksConditionals, checksSpreads, checksVoidReturn }] = context.options;
    return reportFaults(context, [
      ...(checksConditionals ? [conditionFinders(context)] : []),
      ...(checksSpreads ? [spreadFinders(context)] : []),
      ...(checksVoidReturn ? [voidReturnFinders(context), inheritanceFinders(context)] : []),
    ]);
  },
});
