const MAX_QUOTED = 100;
const MAX_LISTED = 5;

/** In quotes, and whole unless it is longer than any real key. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
}

/** `a, b, c`, or the first few and how many more. */
export function listOf<Item>(items: readonly Item[], show: (item: Item) => string = String): string {
  const more = items.length - MAX_LISTED;
  const shown = items.slice(0, MAX_LISTED).map((item) => show(item));
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** `1 key`, `2 keys`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
