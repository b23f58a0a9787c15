import { basename, dirname } from 'node:path';
import { readSuffix } from './suffix.js';

/**
 * How a file holds its entries. Wicket reads `.utf8.properties` as UTF-8, whatever the other files are in. Play's
 * `messages.pt-BR` has a grammar of its own. Java finds no `misnamed` file, such as `M_de.PROPERTIES`.
 */
export type Form = 'properties' | 'utf8' | 'xml' | 'play' | 'misnamed';

export const EXTENSION = '.properties';

/** How Wicket reads a file that has just that ending. */
export const WICKET_ENCODING = 'iso-8859-1';

/** Of two files of one locale, the one whose ending stands first here wins, as in Wicket. */
export const ENDINGS: readonly string[] = [EXTENSION, '.utf8.properties', '.properties.xml', '.xml'];

const ENDING = /(?<=.)(\.utf8\.properties|\.properties\.xml|\.properties|\.xml)$/s;
/** As a file system that ignores case leaves a name, or an editor that adds an ending of its own. */
const NEAR_ENDING = /(?<=.)(\.utf8)?\.properties(\.txt)?$/is;
const PLAY_NAME = /^messages(?:\.([\w-]+))?$/;
/** Endings that are also the codes of languages, such as Tsonga. */
const PROGRAM = /\.(ts|sh|ml|mo|so|ps)$/;

/** The ending of a name that may be a bundle's. Of the `.xml` files, only those with the right DOCTYPE are. */
export function endingOf(name: string): string | undefined {
  return ENDING.exec(name)?.[0];
}

/** A name without its ending, if it may be that of a bundle's file. Play's `messages.pt-BR` gives `messages_pt_BR`. */
export function stemOf(name: string): string | undefined {
  const ending = endingOf(name) ?? NEAR_ENDING.exec(name)?.[0];
  if (ending) return name.slice(0, -ending.length);
  const [match, tag] = PLAY_NAME.exec(name) ?? [];
  if (tag === undefined) return match;
  const suffix = readSuffix(tag);
  return suffix && suffix.certainty !== 'doubtful' ? `messages_${suffix.java}` : undefined;
}

/** `path` is that of a file whose name has a stem. */
export function formOf(path: string): Form {
  const ending = endingOf(path);
  if (!ending) return NEAR_ENDING.test(path) ? 'misnamed' : 'play';
  if (ending.endsWith('.xml')) return 'xml';
  return ending === EXTENSION ? 'properties' : 'utf8';
}

/**
 * Of the files of a folder that have a stem, those that count. Play's names are too common to be taken anywhere but in
 * its `conf`. A misnamed file counts only as the missing part of a bundle, and not as a spare copy.
 */
export function listCounting(folder: string, files: readonly string[], names: ReadonlySet<string>): string[] {
  const stems = new Set(files.filter(endingOf).map(stemOf));
  const isConf = [folder, dirname(folder)].some((each) => basename(each) === 'conf') || names.has('application.conf');
  const isPlay = isConf && ![...stems].some((stem) => /^messages(_|$)/.test(stem!));
  return files.filter((name) => {
    const form = formOf(name);
    if (form === 'play') return isPlay && (names.has('messages') || !PROGRAM.test(name));
    return form !== 'misnamed' || !stems.has(stemOf(name));
  });
}
