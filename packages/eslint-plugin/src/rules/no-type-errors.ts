import { getDiagnostics, getProjectDiagnostics, getTypeServices } from '@typeward/parser-services';
import { createRule } from '../create-rule';

interface Options {
  ignore: (number | string)[];
}

export default createRule<[Options], 'projectError' | 'typeError'>({
  meta: {
    type: 'problem',
    docs: { description: 'Report the errors that `tsc --noEmit` would', requiresTypeChecking: true },
    messages: {
      projectError: 'TS{{code}}: {{message}} (This is an error of the project {{project}}, not of this file.)',
      typeError: 'TS{{code}}: {{message}}',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignore: {
            type: 'array',
            description: 'The codes of errors to leave out, such as `6133` or `"TS6133"`.',
            items: { oneOf: [{ type: 'integer' }, { type: 'string', pattern: '^(?:TS)?\\d+$' }] },
          },
        },
      },
    ],
    defaultOptions: [{ ignore: [] }],
  },

  create(context) {
    const ignored = new Set(context.options[0].ignore.map(code => Number(String(code).replace('TS', ''))));
    return {
      Program() {
        for (const { code, message, loc } of [...getProjectDiagnostics(context), ...getDiagnostics(context)]) {
          if (ignored.has(code)) continue;
          if (loc) context.report({ loc, messageId: 'typeError', data: { code, message } });
          else {
            const project = getTypeServices(context).project.configFile;
            context.report({
              loc: { line: 1, column: 0 },
              messageId: 'projectError',
              data: { code, message, project },
            });
          }
        }
      },
    };
  },
});
