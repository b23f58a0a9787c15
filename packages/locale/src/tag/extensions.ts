/** Extension values by their singleton, or Unicode types by their key. An attribute is a key with no type. */
export type Keyed = Map<string, string>;

/** `'a-foo-x-b-c'` gives `a → foo`, `x → b-c`. */
export function splitExtensions(extensions: string): Keyed {
  const privateUse = `-${extensions}`.indexOf('-x-');
  const values = splitKeyed(privateUse < 0 ? extensions : extensions.slice(0, privateUse), (key) => key.length < 2);
  return privateUse < 0 ? values : values.set('x', extensions.slice(privateUse + 2));
}

/** In canonical order, with private use last. Empty values are left out. */
export function joinExtensions(values: Keyed): string {
  return [...values.keys()]
    .sort((a, b) => (a === 'x' || (b !== 'x' && a > b) ? 1 : -1))
    .flatMap((key) => {
      const value = values.get(key)!;
      return value ? [key, key === 'u' ? joinKeywords(splitKeywords(value)) : value] : [];
    })
    .join('-');
}

/** `'attr-ca-islamic-civil-kn'` gives `attr → ''`, `ca → islamic-civil`, `kn → ''`. */
export function splitKeywords(value = ''): Keyed {
  let inAttributes = true;
  return splitKeyed(value, (subtag) => {
    // Attributes come first, and end at the first key.
    if (subtag.length <= 2) inAttributes = false;
    return inAttributes || subtag.length === 2;
  });
}

/** In canonical order: attributes, then keywords, each by the alphabet. */
export function joinKeywords(keywords: Keyed): string {
  const keys = [...keywords.keys()].sort();
  return [...keys.filter((key) => key.length > 2), ...keys.filter((key) => key.length === 2)]
    .flatMap((key) => (keywords.get(key) ? [key, keywords.get(key)] : key))
    .join('-');
}

/** Of two equal keys the first wins. */
function splitKeyed(text: string, isKey: (subtag: string) => boolean): Keyed {
  const values: Keyed = new Map();
  let key = '';
  for (const subtag of text.match(/[^-]+/g) ?? []) {
    if (isKey(subtag)) {
      key = values.has(subtag) ? '' : subtag;
      if (key) values.set(key, '');
    } else if (key) {
      values.set(key, values.get(key) ? `${values.get(key)}-${subtag}` : subtag);
    }
  }
  return values;
}
