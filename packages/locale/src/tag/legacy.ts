import { toLower } from './fields.js';

// The tags that BCP 47 keeps from before its grammar, each with what Java reads in its place.
const LEGACY_TAGS =
  ',art-lojban jbo,cel-gaulish xtg-x-cel-gaulish,en-gb-oed en-gb-x-oed,i-ami ami,i-bnn bnn,i-default en-x-i-default,' +
  'i-enochian und-x-i-enochian,i-hak hak,i-klingon tlh,i-lux lb,i-mingo see-x-i-mingo,i-navajo nv,i-pwn pwn,' +
  'i-tao tao,i-tay tay,i-tsu tsu,no-bok nb,no-nyn nn,sgn-be-fr sfb,sgn-be-nl vgt,sgn-ch-de sgg,zh-guoyu cmn,' +
  'zh-hakka hak,zh-min nan-x-zh-min,zh-min-nan nan,zh-xiang hsn,';

/** `'i-klingon'` gives `'tlh'`. Any other tag comes back as it is. */
export function replaceLegacyTag(tag: string): string {
  return (!tag.includes(' ') && LEGACY_TAGS.split(`,${toLower(tag)} `)[1]?.split(',')[0]) || tag;
}
