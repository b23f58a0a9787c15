/** How a file holds its entries. Wicket reads `.utf8.properties` as UTF-8, whatever the other files are in. */
export type Form = 'properties' | 'utf8' | 'xml';

export const EXTENSION = '.properties';

/** Of two files of one locale, the one whose ending stands first here wins, as in Wicket. */
export const ENDINGS: readonly string[] = [EXTENSION, '.utf8.properties', '.properties.xml', '.xml'];

const ENDING = /(?<=.)(\.utf8\.properties|\.properties\.xml|\.properties|\.xml)$/s;

/** The ending of a name that may be a bundle's. Of the `.xml` files, only those with the right DOCTYPE are. */
export function endingOf(name: string): string | undefined {
  return ENDING.exec(name)?.[0];
}

export function formOf(ending: string): Form {
  if (ending.endsWith('.xml')) return 'xml';
  return ending === EXTENSION ? 'properties' : 'utf8';
}
