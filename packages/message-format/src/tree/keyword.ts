/** From the first character above the space to the last: what Java's `trim` leaves. */
const TRIMMED = /[^\0- ](.*[^\0- ])?/s;

/** How Java reads a type or a style's name: in any case, with spaces and control characters around it. */
export function keywordOf(text: string): string {
  return TRIMMED.exec(text)?.[0].toLowerCase() ?? '';
}
