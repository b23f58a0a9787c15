/** Java's `String.hashCode`. This package depends on none, so it has its own. */
export function hashString(text: string): number {
  return text.split('').reduce((hash, unit) => (hash * 31 + unit.charCodeAt(0)) | 0, 0);
}
