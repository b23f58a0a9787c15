/** Java's `String.hashCode`. */
export function hashName(name: string): number {
  return name.split('').reduce((hash, unit) => (hash * 31 + unit.charCodeAt(0)) | 0, 0);
}
