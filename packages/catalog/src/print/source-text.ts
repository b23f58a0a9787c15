export { HEADER } from '../disk/generated.js';

/** A JavaScript literal that also stays text inside a `<script>` element or a comment. */
export function literal(value: unknown): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/<(?=!--|\/?script)|(?<=\*)\/|[\u2028-\u202E\u2066-\u2069]/gi, escape);
}

/** Each line with a line end after it. */
export function lines(...items: readonly (string | readonly string[])[]): string {
  return items.flat().join('\n') + '\n';
}
