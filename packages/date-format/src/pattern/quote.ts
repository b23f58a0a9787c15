/** Text as it must stand in a pattern: `' at '` gives `" 'at' "`. */
export function quoteLiteral(text: string): string {
  return text.replace(/'/g, "''").replace(/'*[a-z](.*[a-z])?'*/i, "'$&'");
}
