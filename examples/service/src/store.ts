import { setTimeout } from 'node:timers/promises';

export interface Order {
  id: string;
  customer: string;
  cents: number;
}

const orders = new Map<string, Order>();
const blocked = new Set(['mallory']);

export async function isBlocked(customer: string): Promise<boolean> {
  await setTimeout(5);
  return blocked.has(customer);
}

export async function saveOrder(order: Order): Promise<void> {
  await setTimeout(5);
  if (orders.has(order.id)) throw new Error(`Order ${order.id} exists already.`);
  orders.set(order.id, order);
}

export async function charge({ id, cents }: Order): Promise<string> {
  await setTimeout(5);
  if (cents > 100_000) throw new Error('The card was declined.');
  return `receipt-${id}`;
}
