import { checkFunction, checkString, memoize, wrongType } from '@x/base';
import { type LocaleLike, resolveTag } from '../resolve-tag.js';
import type { LocaleData } from './locale-data.js';
import { getRegistered } from './registered.js';

/**
 * Gives one domain's data for a locale: from `data`, else from the registered records, else from the host. The result
 * is shared, so never change it. It may be a parent locale's, so the caller still applies the region and keywords.
 */
export type DataReader<Data> = (locale: LocaleLike | undefined, data?: LocaleData) => Data;

/** The reader of the records named `domain`. `fromHost` gets a tag from `resolveTag`, and its results are cached. */
export function defineDomain<Data>(domain: string, fromHost: (tag: string) => Data): DataReader<Data> {
  checkString('domain', domain);
  checkFunction('fromHost', fromHost);
  const probe = memoize(fromHost, 1_024);
  return (locale, data) => {
    if (data !== undefined && !data?.read) throw wrongType('data', 'a new LocaleData(...records)', data);
    const tag = resolveTag(locale);
    return ((data ?? getRegistered())?.read(domain, tag) ?? probe(tag)) as Data;
  };
}
