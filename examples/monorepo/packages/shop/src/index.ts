import { save } from '@example/store';

export function buy(item: string): void {
  save(item);
}
