import { checkFunction, checkInstance, checkOptions, checkString, excerpt, memoize, wrongType } from '@x/base';
import { type Locale, type LocaleLike, localeOrDefault } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { MissingResourceError } from '../errors.js';
import type { ObjectPairs } from '../pairs.js';
import { Answers } from './answers.js';
import { bundleName, suffixOf } from './candidates.js';
import { FileCache } from './file-cache.js';
import { findFiles, type FoundFile, isSettled, planLookup, type Step } from './lookup.js';
import type { BundleOptions } from './options.js';
import {
  type AnySource,
  type AsyncBundleLoader,
  type BundleContent,
  type BundleSource,
  checkSource,
  type ObjectSource,
  toFile,
} from './source.js';

export interface ResourceBundleInit {
  /** The default is the parent's, or `''`. */
  readonly baseName?: string | undefined;
  /** The default is the root locale. */
  readonly locale?: LocaleLike | undefined;
  /** Answers for the keys that the content lacks. */
  readonly parent?: ResourceBundle | undefined;
}

interface SourceCache {
  readonly files: FileCache;
  readonly answers: Answers<ResourceBundle>;
  readonly bundleOf: (key: string, create: () => ResourceBundle) => ResourceBundle;
}

let caches = /* @__PURE__ */ new WeakMap<object, SourceCache>();

/**
 * The strings of one locale, with those of its parents behind them.
 *
 * ```ts
 * const source = { Messages: 'yes=Yes\nno=No', Messages_de: 'yes=Ja' };
 * const bundle = ResourceBundle.getBundle('Messages', 'de-AT', source);
 * bundle.getString('yes'); // 'Ja'
 * bundle.getString('no'); // 'No'
 * ```
 */
export class ResourceBundle {
  readonly #baseName: string;
  readonly #requested: Locale;
  /** Never empty. The nearest comes first. */
  #files: readonly FoundFile[];

  /** A bundle of one file, like Java's `PropertyResourceBundle`. */
  constructor(content: BundleContent, init?: ResourceBundleInit);
  /** A bundle of values of any type, like Java's `ListResourceBundle`. */
  constructor(content: ObjectPairs, init?: ResourceBundleInit);
  constructor(content: BundleContent | ObjectPairs, init: ResourceBundleInit = {}) {
    checkOptions(init, 'init');
    const { parent, locale = '' } = init;
    if (parent !== undefined) checkInstance('parent', parent, ResourceBundle, 'a bundle');
    const { baseName = parent?.getBaseBundleName() ?? '' } = init;
    checkString('baseName', baseName);
    this.#baseName = baseName;
    this.#requested = toLocale(locale);

    const name = bundleName(baseName || 'bundle', suffixOf(this.#requested));
    const file = toFile(content, name);
    if (!file) throw wrongType('content', 'text, bytes, a Map or an object of strings', content);
    this.#files = [{ ...file, name, locale: this.#requested }, ...(parent ? parent.#files : [])];
  }

  /** Follows Java's chain of candidates through `source`. Files are cached for as long as `source` is in use. */
  static getBundle(
    baseName: string,
    locale: LocaleLike | undefined,
    source: BundleSource,
    options?: BundleOptions,
  ): ResourceBundle;
  /** The same for files that hold other values than strings. */
  static getBundle(
    baseName: string,
    locale: LocaleLike | undefined,
    source: ObjectSource,
    options?: BundleOptions,
  ): ResourceBundle;
  static getBundle(
    baseName: string,
    locale: LocaleLike | undefined,
    source: AnySource,
    options: BundleOptions = {},
  ): ResourceBundle {
    const cache = cacheOf(source);
    let bundle = cache.answers.find(baseName, locale, options);
    if (!bundle) {
      const requested = localeOrDefault(locale);
      const [chain, fallback] = planLookup(baseName, requested, options);
      const find = (steps: Step[]): FoundFile[] => findFiles(steps, (name) => cache.files.read(name, options));
      const files = find(chain);
      const found = fallback && !isSettled(chain, files) ? find(fallback) : files;
      bundle = ResourceBundle.#of(baseName, requested, found, [...chain, ...(fallback ?? [])], cache, options);
      cache.answers.keep(baseName, locale, options, bundle);
    }
    return bundle.#tellOfGuesses(options);
  }

  /** `getBundle` for a loader that takes time. The files are asked for at once, and may arrive in any order. */
  static loadBundle(
    baseName: string,
    locale: LocaleLike | undefined,
    source: BundleSource | AsyncBundleLoader,
    options?: BundleOptions,
  ): Promise<ResourceBundle>;
  /** The same for files that hold other values than strings. */
  static loadBundle(
    baseName: string,
    locale: LocaleLike | undefined,
    source: ObjectSource | ((name: string) => PromiseLike<ObjectPairs | null | undefined>),
    options?: BundleOptions,
  ): Promise<ResourceBundle>;
  static async loadBundle(
    baseName: string,
    locale: LocaleLike | undefined,
    source: AnySource,
    options: BundleOptions = {},
  ): Promise<ResourceBundle> {
    const cache = cacheOf(source);
    let bundle = cache.answers.find(baseName, locale, options);
    if (!bundle) {
      const requested = localeOrDefault(locale);
      const [chain, fallback] = planLookup(baseName, requested, options);
      const find = async (steps: Step[]): Promise<FoundFile[]> =>
        findFiles(steps, await cache.files.load(namesOf(steps), options));
      const files = await find(chain);
      const found = fallback && !isSettled(chain, files) ? await find(fallback) : files;
      bundle = ResourceBundle.#of(baseName, requested, found, [...chain, ...(fallback ?? [])], cache, options);
      // The default locale may have changed while the files were on their way.
      cache.answers.keep(baseName, locale ?? requested, options, bundle);
    }
    return bundle.#tellOfGuesses(options);
  }

  /** Forgets the files of `source`, or of every source. Bundles that are in use keep their strings. */
  static clearCache(source?: BundleSource | AsyncBundleLoader): void {
    if (source === undefined) {
      caches = new WeakMap();
    } else {
      checkSource(source);
      caches.delete(source);
    }
  }

  static #of(
    baseName: string,
    locale: Locale,
    files: FoundFile[],
    tried: Step[],
    cache: SourceCache,
    { encoding }: BundleOptions,
  ): ResourceBundle {
    if (files.length === 0) {
      throw new MissingResourceError({ baseName, locale: locale.toLanguageTag(), searched: namesOf(tried) });
    }
    return cache.bundleOf(
      JSON.stringify([baseName, locale.toString(), encoding, files.map(({ name }) => name)]),
      () => {
        const bundle = new ResourceBundle([], { baseName, locale });
        bundle.#files = files;
        return bundle;
      },
    );
  }

  /** Throws `MissingResourceError` if neither this bundle nor a parent has the key. */
  getString(key: string): string {
    const value = this.getObject(key);
    if (typeof value !== 'string') throw wrongType(`The value of ${excerpt(key)}`, 'a string', value);
    return value;
  }

  /** The array itself, as in Java. Only a bundle that is made in code has one. */
  getStringArray(key: string): string[] {
    const value = this.getObject(key);
    if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
    throw wrongType(`The value of ${excerpt(key)}`, 'an array of strings', value);
  }

  /** The value, whatever its type. */
  getObject(key: string): unknown {
    const value = this.#find(key);
    if (value !== undefined) return value;
    const searched = this.#files.map(({ name }) => name);
    throw new MissingResourceError({
      key,
      baseName: this.#baseName,
      locale: this.#requested.toLanguageTag(),
      searched,
    });
  }

  containsKey(key: string): boolean {
    return this.#find(key) !== undefined;
  }

  /** A new set of the keys of this bundle and its parents. */
  keySet(): Set<string> {
    return new Set(this.#files.flatMap(({ entries }) => [...entries.keys()]));
  }

  getKeys(): IterableIterator<string> {
    return this.keySet().values();
  }

  /** The locale of the nearest file that was found, as in Java: the root locale if that is the base file. */
  getLocale(): Locale {
    return this.#files[0]!.locale;
  }

  /** The locale that was asked for, in which numbers and dates belong: `de-CH` although the file is `Messages_de`. */
  getRequestedLocale(): Locale {
    return this.#requested;
  }

  getBaseBundleName(): string {
    return this.#baseName;
  }

  get [Symbol.toStringTag](): string {
    return 'ResourceBundle';
  }

  #tellOfGuesses({ onEncodingGuess }: BundleOptions): this {
    if (onEncodingGuess === undefined) return this;
    checkFunction('onEncodingGuess', onEncodingGuess);
    for (const { guess } of this.#files) if (guess) onEncodingGuess(guess);
    return this;
  }

  #find(key: string): unknown {
    checkString('key', key);
    for (const { entries } of this.#files) {
      const value = entries.get(key);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}

function cacheOf(source: AnySource): SourceCache {
  let cache = caches.get(source);
  if (!cache) {
    checkSource(source);
    cache = {
      files: new FileCache(source),
      answers: new Answers(),
      bundleOf: memoize((_key, create: () => ResourceBundle) => create()),
    };
    caches.set(source, cache);
  }
  return cache;
}

function namesOf(steps: readonly Step[]): string[] {
  return [...new Set(steps.flatMap(({ names }) => names))];
}
