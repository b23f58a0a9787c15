const CONTEXT = 30;

/** `text` in quotes, cut to the surroundings of `offset` so that a huge input makes no huge message. */
export function excerpt(text: string, offset = 0): string {
  const end = offset + CONTEXT;
  return JSON.stringify(
    (offset > CONTEXT ? '…' : '') + text.substring(offset - CONTEXT, end) + (end < text.length ? '…' : ''),
  );
}

/** What a parser met at `offset`, for "Expected …, found …". */
export function foundAt(text: string, offset: number): string {
  return offset < text.length ? excerpt(text.slice(offset)) : 'the end of the text';
}

/** Names any value for an error message, without calling its methods: `"abc"`, `1.5`, `null`, `[object Date]`. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return excerpt(value);
  return Object(value) === value ? {}.toString.call(value) : String(value);
}

/** `String(value)`, even for an object without a prototype, which has no `toString`. */
export function textOf(value: unknown): string {
  return (value as object | null)?.toString ? String(value) : describe(value);
}
