import { unicodeEscape } from '@x/base';

/** A JavaScript literal that also stays text inside a `<script>` element or a comment. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(/<(?=!--|\/?script)|(?<=\*)\/|[\u2028-\u202E\u2066-\u2069]/gi, unicodeEscape);
}

/** Each line with a line end after it. */
export function lines(...items: readonly (string | readonly string[])[]): string {
  return items.flat().join('\n') + '\n';
}
