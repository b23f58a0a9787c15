import { wrongType } from '@x/base';
import { isPropertiesInput, type PropertiesInput } from '../input.js';
import { type PropertyPairs, toMap } from '../pairs.js';
import { parseProperties } from '../properties/parse.js';

/** One file of a bundle: the bytes or text of a `.properties` file, or its keys and values. */
export type BundleContent = PropertiesInput | PropertyPairs;

/** Gives the file with a name such as `Messages_de_AT`, or nothing if there is none. */
export type BundleLoader = (name: string) => BundleContent | null | undefined;

/** A `BundleLoader` that may take time. It may also give the `Response` of a `fetch`. */
export type AsyncBundleLoader = (name: string) => Loaded | PromiseLike<Loaded>;

/** Files by name, such as `{ Messages: '…', Messages_de: '…' }`, or a function that finds them. */
export type BundleSource = ReadonlyMap<string, BundleContent> | Readonly<Record<string, BundleContent>> | BundleLoader;

type Loaded = BundleContent | FetchResponse | null | undefined;

/** What is used of a `Response`. */
interface FetchResponse {
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** `null` for a file that does not exist. */
export type Entries = ReadonlyMap<string, string> | null;

export function checkSource(source: unknown): void {
  if (typeof source === 'function' || /^\[object (Map|Object)]$/.test({}.toString.call(source))) return;
  throw wrongType('source', 'a loader function, or a Map or an object of files by name', source);
}

export function readEntries(source: BundleSource, name: string): Entries {
  const content = ask(source, name);
  if (content instanceof Promise) {
    // Nobody else will see this promise, so its failure must not end the process.
    content.catch(() => undefined);
    throw wrongType(`The content of ${name}`, 'ready at once (loadBundle takes an async loader)', content);
  }
  return toEntries(content as BundleContent | undefined, name);
}

export async function loadEntries(source: BundleSource | AsyncBundleLoader, name: string): Promise<Entries> {
  const content = await ask(source, name);
  return toEntries(isResponse(content) ? await readResponse(content, name) : content, name);
}

export function toEntries(content: BundleContent | null | undefined, name: string): Entries {
  if (content == null) return null;
  return isPropertiesInput(content)
    ? parseProperties(content, { fileName: name })
    : toMap(`the content of ${name}`, content);
}

function ask(source: BundleSource | AsyncBundleLoader, name: string): ReturnType<AsyncBundleLoader> {
  if (typeof source === 'function') return source(name);
  if (Symbol.iterator in source) return (source as ReadonlyMap<string, BundleContent>).get(name);
  return Object.hasOwn(source, name) ? source[name] : undefined;
}

function isResponse(content: Loaded): content is FetchResponse {
  return typeof (content as Partial<FetchResponse> | null)?.arrayBuffer === 'function' && 'status' in Object(content);
}

async function readResponse(response: FetchResponse, name: string): Promise<ArrayBuffer | undefined> {
  const { status } = response;
  if (status === 404) return undefined;
  if (status !== 200) {
    throw Object.assign(new Error(`Loading ${name} failed with HTTP status ${status}`), { code: 'BUNDLE_LOAD_FAILED' });
  }
  // The server of a single-page app answers every unknown path with its page.
  return response.headers.get('content-type')?.startsWith('text/html') ? undefined : response.arrayBuffer();
}
