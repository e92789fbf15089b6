import { charge, isBlocked, type Order, saveOrder } from './store.js';

export async function placeOrder(order: Order): Promise<string> {
  // Bug (no-misused-promises): a promise is always truthy, so every customer is refused.
  if (isBlocked(order.customer)) {
    // Bug (only-throw-error): a string has no stack, and callers read `.message`.
    throw 'This customer is blocked.';
  }
  // Bug (no-floating-promises): the card is charged even if saving fails, and that failure ends the process.
  saveOrder(order);
  try {
    // Bug (return-await): a declined card skips the `catch`.
    return charge(order);
  } catch {
    return 'declined';
  }
}

export function importOrders(orders: Order[]): void {
  // Bug (no-misused-promises): `forEach` does not wait, and nothing catches a failure.
  orders.forEach(async order => {
    await saveOrder(order);
  });
}

export async function chargeAll(orders: Order[]): Promise<void> {
  // Bug (await-thenable, no-floating-promises): an array is no promise, so this waits for none of the charges.
  await orders.map(charge);
}

export function archive(order: Order): string {
  // Bug (no-unobserved-promises): nothing can ever learn whether this worked.
  const saved = saveOrder({ ...order, id: `archived-${order.id}` });
  return order.id;
}
