const items: string[] = [];

export function save(item: string): void {
  items.push(item);
}
