/** A unit's pattern without its number: `{0} meters` gives `meters`. */
export function bareName(pattern: string): string {
  return pattern.replace('{0}', '').trim();
}
