/** From the first ASCII letter to the last, with the apostrophes that touch them. */
const LETTERS = /'*[a-z](.*[a-z])?'*/i;

/** Text as it must stand in a pattern: `' at '` gives `" 'at' "`. */
export function quoteLiteral(text: string): string {
  return text.replaceAll("'", "''").replace(LETTERS, "'$&'");
}
