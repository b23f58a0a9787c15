// Codes that the IANA Language Subtag Registry holds to mean the same, the preferred one first: those with a
// two-letter code, the Chinese languages and the regions. The rest of its several hundred are left out for their size.
const LANGUAGES =
  'he iw,id in,yi ji,jv jw,ro mo,dz adp,gu prp,nb no-bok,nn no-nyn,lb i-lux,nv i-navajo,cmn zh-cmn zh-guoyu,' +
  'cmn-hans zh-cmn-hans,cmn-hant zh-cmn-hant,yue zh-yue,wuu zh-wuu,gan zh-gan,hak zh-hak i-hak zh-hakka,' +
  'hsn zh-hsn zh-xiang,nan zh-nan zh-min-nan';
const REGIONS = 'bu mm,dd de,fx fr,tp tl,yd ye,zr cd';

let languages: Map<string, string[]> | undefined;
let regions: Map<string, string[]> | undefined;

/** The other spellings of a language range, in the order that Java finds them. */
export function equivalentsOf(range: string): string[] {
  languages ??= unpack(LANGUAGES);
  const others = replacePrefix(range, languages) ?? [];
  return [...swapRegion(range), ...others.flatMap((other) => [other, ...swapRegion(other)])];
}

/** `range` with its longest prefix that `table` has replaced by each of the table's values. */
export function replacePrefix(range: string, table: ReadonlyMap<string, readonly string[]>): string[] | undefined {
  let prefix = '';
  for (const key of table.keys()) if (key.length > prefix.length && hasPrefix(range, key)) prefix = key;
  return table.get(prefix)?.map((value) => value + range.slice(prefix.length));
}

/** Whether `tag` is `prefix`, or `prefix` and more subtags. */
export function hasPrefix(tag: string, prefix: string): boolean {
  return tag.startsWith(prefix) && (tag[prefix.length] ?? '-') === '-';
}

function swapRegion(range: string): string[] {
  regions ??= unpack(REGIONS);
  const subtags = range.split('-');
  const index = subtags.findIndex((subtag, at) => at > 0 && (subtag.length < 2 || regions!.has(subtag)));
  const [other] = regions.get(subtags[index]!) ?? [];
  if (!other) return [];
  subtags[index] = other;
  return [subtags.join('-')];
}

function unpack(table: string): Map<string, string[]> {
  const groups = table.split(',').map((group) => group.split(' '));
  return new Map(groups.flatMap((group) => group.map((code) => [code, group.filter((other) => other !== code)])));
}
