import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { placeOrder } from './orders.js';
import type { Order } from './store.js';

// Bug (no-misused-promises): one malformed request is an unhandled rejection, which ends the server.
export const server = createServer(async (request, response) => {
  const order = (await json(request)) as Order;
  response.end(await placeOrder(order));
});
