import { wrongType } from '@x/base';
import { type EncodingGuess, isPropertiesInput, type PropertiesInput } from '../input.js';
import { type ObjectPairs, type PropertyPairs, toObjectMap } from '../pairs.js';
import { guessBehind, parseProperties } from '../properties/parse.js';
import { download, type FetchResponse, isResponse } from './response.js';

/** One file of a bundle: the bytes or text of a `.properties` file, or its keys and values. */
export type BundleContent = PropertiesInput | PropertyPairs;

/** Gives the file with a name such as `Messages_de_AT`, or nothing if there is none. */
export type BundleLoader = (name: string) => BundleContent | null | undefined;

/** A `BundleLoader` that may take time. It may also give the `Response` of a `fetch`. */
export type AsyncBundleLoader = (name: string) => Loaded | PromiseLike<Loaded>;

/** Files by name, such as `{ Messages: '…', Messages_de: '…' }`, or a function that finds them. */
export type BundleSource = ReadonlyMap<string, BundleContent> | Readonly<Record<string, BundleContent>> | BundleLoader;

type Loaded = BundleContent | FetchResponse | null | undefined;

/** A source whose files are made in code, and may hold other values than strings. */
export type ObjectSource =
  | ReadonlyMap<string, BundleContent | ObjectPairs>
  | Readonly<Record<string, BundleContent | ObjectPairs>>
  | ((name: string) => BundleContent | ObjectPairs | null | undefined);

export type AnySource = ObjectSource | ((name: string) => unknown);

/** The options that decide what a source's answers mean. */
export interface Reading {
  readonly encoding?: string | undefined;
  readonly absentStatuses?: readonly number[] | undefined;
}

export interface BundleFile {
  readonly entries: ReadonlyMap<string, unknown>;
  readonly guess: EncodingGuess | undefined;
}

export function checkSource(source: unknown): void {
  if (typeof source === 'function' || /^\[object (Map|Object)]$/.test({}.toString.call(source))) return;
  throw wrongType('source', 'a loader function, or a Map or an object of files by name', source);
}

/** `null` for a file that does not exist. */
export function readFile(source: AnySource, name: string, { encoding }: Reading): BundleFile | null {
  const content = ask(source, name);
  if (content instanceof Promise) {
    // Nobody else will see this promise, so its failure must not end the process.
    content.catch(() => undefined);
    throw wrongType(`The content of ${name}`, 'ready at once (loadBundle takes an async loader)', content);
  }
  return toFile(content, name, encoding);
}

export async function loadFile(source: AnySource, name: string, reading: Reading): Promise<BundleFile | null> {
  const content = await ask(source, name);
  if (!isResponse(content)) return toFile(content, name, reading.encoding);
  const downloaded = await download(content, name, reading.absentStatuses);
  return toFile(downloaded?.bytes, name, reading.encoding ?? downloaded?.encoding);
}

export function toFile(content: unknown, name: string, encoding?: string): BundleFile | null {
  if (content == null) return null;
  if (!isPropertiesInput(content)) {
    return { entries: toObjectMap(`the content of ${name}`, content as ObjectPairs), guess: guessBehind(content) };
  }
  const entries = parseProperties(content, { fileName: name, encoding });
  return { entries, guess: guessBehind(entries) };
}

function ask(source: AnySource, name: string): unknown {
  if (typeof source === 'function') return source(name);
  if (Symbol.iterator in source) return (source as ReadonlyMap<string, unknown>).get(name);
  return Object.hasOwn(source, name) ? source[name] : undefined;
}
