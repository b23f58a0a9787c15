/** How Java reads a type or a style's name: in any case, with spaces and control characters around it. */
export function keywordOf(text: string): string {
  return /[!-\uffff](.*[!-\uffff])?/s.exec(text)?.[0].toLowerCase() ?? '';
}
