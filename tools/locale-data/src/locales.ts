import { readJson, readSupplement, type Texts } from './cldr.js';

export const ROOT = 'und';

export interface CldrLocale {
  readonly tag: string;
  /** Absent for the root. */
  readonly parent?: string;
  /** False where the tag is another name for its parent, as `de-DE` is for `de`, and `zh-TW` for `zh-Hant-TW`. */
  readonly hasFiles: boolean;
}

/** Every locale of CLDR, and whether it has files of its own. Those without only repeat their parent. */
export function cldrLocales(): Map<string, boolean> {
  const { full } = readJson<{ availableLocales: { full: string[] } }>(
    'cldr-core/availableLocales.json',
  ).availableLocales;
  const { defaultContent } = readJson<{ defaultContent: string[] }>('cldr-core/defaultContent.json');
  return new Map([...full, ...defaultContent].map((tag) => [tag, full.includes(tag)]));
}

/** The parents that are not a tag less its last subtag. */
export function parentLocales(): Texts {
  return readSupplement<{ parentLocale: Texts }>('parentLocales').parentLocale;
}

/** Every locale that gets a module, each after its parent. */
export function listLocales(): CldrLocale[] {
  const tags = cldrLocales();
  const locales = new Map<string, CldrLocale>([[ROOT, { tag: ROOT, hasFiles: true }]]);

  const add = (tag: string): void => {
    if (locales.has(tag)) return;
    const hasFiles = tags.get(tag)!;
    let parent = parentOf(tag);
    while (!tags.has(parent)) parent = parentOf(parent);
    add(parent);
    locales.set(tag, { tag, parent, hasFiles });
  };
  for (const tag of tags.keys()) add(tag);

  for (const tag of tags.keys()) {
    const alias = withoutImpliedScript(tag);
    if (alias && !locales.has(alias)) locales.set(alias, { tag: alias, parent: tag, hasFiles: false });
  }
  return [...locales.values()];
}

/** The next tag in CLDR's inheritance, which need not have data of its own. */
export function parentOf(tag: string): string {
  return parentLocales()[tag] ?? (tag.includes('-') ? tag.replace(/-\w+$/, '') : ROOT);
}

/** `zh-TW` for `zh-Hant-TW`, but nothing for `sr-Latn-RS`, as Serbia's likely script is Cyrillic. */
function withoutImpliedScript(tag: string): string | undefined {
  const [, language, script, region] = /^(\w+)-(\w{4})-(\w{2})$/.exec(tag) ?? [];
  if (!language) return undefined;
  const alias = `${language}-${region}`;
  return likelyTag(alias).split('-')[1] === script ? alias : undefined;
}

/** The region that a tag names, or else its likely one. */
export function likelyRegion(tag: string): string {
  return /-([A-Z]{2}|\d{3})\b/.exec(tag)?.[1] ?? likelyTag(tag).split('-')[2]!;
}

function likelyTag(tag: string): string {
  const likely = readSupplement<Texts>('likelySubtags');
  return likely[tag] ?? likely[tag.split('-')[0]!] ?? likely[ROOT]!;
}
