import type { TSESLint } from '@typescript-eslint/utils';
import type { FaultFinders } from '../../fault-finders';
import type { Path } from '../../void-slots/held-functions';

const DROPPED = 'so nothing waits for the promise or handles its rejection.';
const WAY_OUT = 'Handle the promise inside a function that returns nothing, or let the type accept a promise.';

export const MESSAGES = {
  conditional: 'A promise is always truthy, so this tests nothing about its result. Add `await`.',
  predicate: 'This predicate returns a promise, which is always truthy. Await the answers first, and then test those.',
  spread: 'Spreading a promise copies nothing of its result. Add `await`.',
  voidReturnArgument: `{{subject}} returns a promise, but the parameter expects \`void\`, ${DROPPED} ${WAY_OUT}`,
  voidReturnAttribute: `{{subject}} returns a promise, but the element expects \`void\`, ${DROPPED} ${WAY_OUT}`,
  voidReturnIndexSignature: `This member returns a promise, but an index signature of \`{{owner}}\` that covers it returns \`void\`, ${DROPPED} ${WAY_OUT}`,
  voidReturnInheritedMethod: `{{subject}} returns a promise, but \`{{owner}}\` declares it to return \`void\`, ${DROPPED} ${WAY_OUT}`,
  voidReturnOverInherited: `This index signature returns \`void\`, but covers the promise-returning {{member}} of \`{{owner}}\`, ${DROPPED} Let the signature accept a promise, or narrow its key.`,
  voidReturnProperty: `{{subject}} returns a promise, but the property expects \`void\`, ${DROPPED} ${WAY_OUT}`,
  voidReturnReturnValue: `{{subject}} returns a promise, but its receiver expects \`void\`, ${DROPPED} ${WAY_OUT}`,
  voidReturnVariable: `{{subject}} returns a promise, but {{receiver}} expects \`void\`, ${DROPPED} {{wayOut}}`,
};

export const ABOUT_FUNCTION = { subject: 'This function', receiver: 'the variable', wayOut: WAY_OUT };
export function aboutPart(path: Path): typeof ABOUT_FUNCTION {
  const names = path.filter(name => name !== undefined).join('.');
  const subject =
    path.at(-1) === undefined
      ? `A function in ${names ? `\`${names}\` of ` : ''}this value`
      : `\`${names}\` in this value`;
  return { ...ABOUT_FUNCTION, subject };
}

export const ABOUT_DISPOSAL = {
  subject: 'The `[Symbol.dispose]` of this value',
  receiver: 'disposal',
  wayOut: 'Use `[Symbol.asyncDispose]` with `await using`.',
};

export const MESSAGE_OF_PLACE = {
  arguments: 'voidReturnArgument',
  attributes: 'voidReturnAttribute',
  properties: 'voidReturnProperty',
  returns: 'voidReturnReturnValue',
  variables: 'voidReturnVariable',
} as const satisfies Record<string, MessageId>;

/** A kind of place for an expression, named as the option that switches it off. */
export type Place = keyof typeof MESSAGE_OF_PLACE;
export type MessageId = keyof typeof MESSAGES;
export type Fault = TSESLint.ReportDescriptor<MessageId>;
export type Finders = FaultFinders<MessageId>;
