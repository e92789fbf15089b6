import type { Fault } from './faults';

const LOST = 'Nothing handles this promise, so a rejection would go unhandled.';
const LOST_LIST = 'Nothing handles the promises in this array, and awaiting an array does not wait for them.';
const USELESS = 'The rejection handler may not be a function, and then a rejection passes it by.';

export const MESSAGES = {
  floating: `${LOST} Await it, return it, or end it with \`.catch(handler)\`.`,
  floatingVoid: `${LOST} Await it, return it, end it with \`.catch(handler)\`, or mark it with \`void\`.`,
  floatingPromiseArray: `${LOST_LIST} Await \`Promise.all\` of it.`,
  floatingPromiseArrayVoid: `${LOST_LIST} Await \`Promise.all\` of it, or mark it with \`void\`.`,
  floatingUselessRejectionHandler: `${USELESS} Pass a function, or await the promise.`,
  floatingUselessRejectionHandlerVoid: `${USELESS} Pass a function, await the promise, or mark it with \`void\`.`,
  handlerThrows:
    'The last rejection handler always throws, so this chain rejects with nobody listening. Await or return the chain, or deal with the error in the handler.',
  handlerRejects:
    'The last rejection handler returns a promise that nothing handles. Await or return the chain, or add a `.catch(handler)` after it.',
  successRejects:
    'The first callback of `then` can fail, and the second does not see that. Move the handler to a `.catch(handler)` after it.',
  finallyRejects:
    'The `finally` callback can fail after the last rejection handler. Put `.catch(handler)` at the end of the chain.',
  floatingFixAwait: 'Wait for it with `await`.',
  floatingFixVoid: 'Mark it with `void`, which does not handle a rejection.',
};

export type MessageId = keyof typeof MESSAGES;

/** The message for each fault, and the one that also offers `void`. */
const MESSAGE_OF_FAULT: Record<Fault, readonly [MessageId, MessageId?]> = {
  unhandled: ['floating', 'floatingVoid'],
  list: ['floatingPromiseArray', 'floatingPromiseArrayVoid'],
  'useless-handler': ['floatingUselessRejectionHandler', 'floatingUselessRejectionHandlerVoid'],
  'handler-throws': ['handlerThrows'],
  'handler-rejects': ['handlerRejects'],
  'success-rejects': ['successRejects'],
  'finally-rejects': ['finallyRejects'],
};

export function messageFor(fault: Fault, offersVoid: boolean): MessageId {
  const [plain, withVoid = plain] = MESSAGE_OF_FAULT[fault];
  return offersVoid ? withVoid : plain;
}
