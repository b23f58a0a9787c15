import { memoize, wrongType } from '@x/base';
import type { LocaleData } from './locale-data.js';
import { getRegistered } from './registered.js';

/**
 * Gives one domain's data for a tag from `resolveTag`: from `data`, else from the registered records, else from the
 * host. The result is shared, so never change it. It may be a parent locale's, so the caller still applies the tag's
 * region and keywords.
 */
export type DataReader<Data> = (tag: string, data?: LocaleData) => Data;

export function defineDomain<Data>(domain: string, fromHost: (tag: string) => Data): DataReader<Data> {
  const probe = memoize(fromHost, 1_024);
  return (tag, data) => {
    if (data !== undefined && !data?.read) throw wrongType('data', 'a new LocaleData(...records)', data);
    return ((data ?? getRegistered())?.read(domain, tag) ?? probe(tag)) as Data;
  };
}
