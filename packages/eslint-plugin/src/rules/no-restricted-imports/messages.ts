const MODULE = 'This project does not import `{{importSource}}` here.';
const NAME = 'This project does not import `{{importName}}` from `{{importSource}}` here.';
const STAR = '`*` also takes the names of `{{importSource}}` that this project does not import here.';
const ADVICE = { MODULE: 'Use another module.', NAME: 'Use something else.', STAR: 'Import the allowed ones by name.' };

export const messages = {
  path: `${MODULE} ${ADVICE.MODULE}`,
  pathWithCustomMessage: `${MODULE} {{customMessage}}`,
  patterns: `${MODULE} ${ADVICE.MODULE}`,
  patternWithCustomMessage: `${MODULE} {{customMessage}}`,
  importName: `${NAME} ${ADVICE.NAME}`,
  importNameWithCustomMessage: `${NAME} {{customMessage}}`,
  patternAndImportName: `${NAME} ${ADVICE.NAME}`,
  patternAndImportNameWithCustomMessage: `${NAME} {{customMessage}}`,
  allowedImportName: `${NAME} ${ADVICE.NAME}`,
  allowedImportNameWithCustomMessage: `${NAME} {{customMessage}}`,
  allowedImportNamePattern: `${NAME} ${ADVICE.NAME}`,
  allowedImportNamePatternWithCustomMessage: `${NAME} {{customMessage}}`,
  everything: `${STAR} ${ADVICE.STAR}`,
  everythingWithCustomMessage: `${STAR} {{customMessage}}`,
  patternAndEverything: `${STAR} ${ADVICE.STAR}`,
  patternAndEverythingWithCustomMessage: `${STAR} {{customMessage}}`,
  patternAndEverythingWithRegexImportName: `${STAR} ${ADVICE.STAR}`,
  patternAndEverythingWithRegexImportNameAndCustomMessage: `${STAR} {{customMessage}}`,
  everythingWithAllowImportNames: `${STAR} ${ADVICE.STAR}`,
  everythingWithAllowImportNamesAndCustomMessage: `${STAR} {{customMessage}}`,
  everythingWithAllowedImportNamePattern: `${STAR} ${ADVICE.STAR}`,
  everythingWithAllowedImportNamePatternWithCustomMessage: `${STAR} {{customMessage}}`,
};
