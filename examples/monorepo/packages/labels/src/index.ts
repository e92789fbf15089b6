export const label = (item: string): string => item.toUpperCase();
