import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isDeclarationFile } from '../ast/ambient';
import { meetsOtherFiles } from '../scopes/shared-code';

type Context = Readonly<Pick<TSESLint.RuleContext<string, []>, 'filename' | 'settings' | 'sourceCode'>>;

function fixesSharedTypes({ filename, settings }: Context): boolean {
  const { fixSharedTypes = true } = (settings.typeward ?? {}) as { fixSharedTypes?: unknown };
  if (typeof fixSharedTypes === 'boolean') return fixSharedTypes;
  throw new Error(
    `The config for ${filename} has ${JSON.stringify(fixSharedTypes)} in settings.typeward.fixSharedTypes. Write true or false.`,
  );
}

type Offer<MessageId extends string> = Pick<TSESLint.ReportDescriptor<MessageId>, 'fix' | 'suggest'>;

/**
 * Offers edits that change which values fit the type at a node, for a rule that sees one file. Each is a fix, unless the
 * settings have it suggested where another file could stop compiling.
 */
export function typeEdits(
  context: Context,
): <Id extends string>(node: TSESTree.Node, edit: TSESLint.SuggestionReportDescriptor<Id>) => Offer<Id> {
  const fixesAll = fixesSharedTypes(context);
  return (node, edit) => {
    const isFix = fixesAll || !(isDeclarationFile(context.filename) || meetsOtherFiles(context.sourceCode, node));
    return isFix ? { fix: edit.fix } : { suggest: [edit] };
  };
}
