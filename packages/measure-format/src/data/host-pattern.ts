const NUMBER_PARTS = ['integer', 'group', 'decimal', 'fraction'];

/** What Intl wrote around a number, as a pattern: the parts of `1,234 meters` give `{0} meters`. */
export function hostPattern(parts: readonly Intl.NumberFormatPart[]): string {
  const texts = parts.map(({ type, value }) => (NUMBER_PARTS.includes(type) ? '{0}' : value));
  return texts.join('').replace(/(\{0\})+/, '{0}');
}
