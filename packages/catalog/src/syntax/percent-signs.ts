const URL = /:\/\/\S+/g;
/** No URL holds the control characters below `%20`. */
const URL_ESCAPE = /%[2-9A-F][\dA-F](?!\$)/gi;
const WINDOWS_VARIABLE = /%[A-Z][A-Z_]+%/g;

/** The text with a blank for each percent sign that is plainly no placeholder's: `http://a/b%20c`, `%HOME%`. */
export function blankOtherPercents(text: string): string {
  const blank = (some: string): string => some.replaceAll('%', ' ');
  return text.replace(URL, (url) => url.replace(URL_ESCAPE, blank)).replace(WINDOWS_VARIABLE, blank);
}
