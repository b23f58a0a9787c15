import { memoize } from '@x/base';
import { formsOf, lookUpOffer, type Offering, type RegionPatch } from '@x/catalog-runtime/internal';
import { mergeWithParents } from '@x/locale/internal';
import { differenceOf } from '../data/difference.js';
import { cldrSource, listLocales, type LocaleSource, openSource } from '../data/source.js';
import { fileError } from '../disk/errors.js';
import type { Settings } from '../options/options.js';
import { type ChoiceTables, tabulateChoices } from './choices.js';
import { type BuiltInData, dataOfLocale } from './locale-data.js';
import { languagesOf, likely, wishesIn } from './nearest.js';
import type { Needs } from './needs.js';
import { type LocalePlan, selectRegions } from './offers.js';

/** The data of some locales, as changes to that of one. */
export interface RegionalData {
  readonly data: BuiltInData;
  readonly patches: readonly RegionPatch[];
  /** What each patch gives, which decides the code that they need. */
  readonly outcomes: readonly BuiltInData[];
}

/** A language, with a script, a region or both. A variant has formats of its own only if it is on offer. */
const PLAIN_TAG = /^[a-z]+(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$/;

/** Which module holds the formats of which locale, for a bundle that is compiled with `regions`. */
export class RegionPlan {
  readonly choices: ChoiceTables;
  /** By language, the locales that can have formats of their own. */
  readonly #locales: ReadonlyMap<string, readonly string[]>;
  /** Absent where `locales` says which languages there are. */
  readonly #ofProject: (() => readonly string[]) | undefined;
  readonly #offering: Offering<LocalePlan>;
  readonly #fields: boolean;
  /** Absent where formats are left to the host. */
  readonly #sourceOf: ((tag: string) => LocaleSource) | undefined;

  /** `ofProject` gives the locales of the project's other bundles. */
  constructor(offering: Offering<LocalePlan>, settings: Settings, ofProject: () => readonly string[]) {
    const { data, regions, fields, locales } = settings;
    const own = offering.offers.map(({ dataLocale }) => dataLocale);
    const tags = [...own, ...selectRegions(regions, own)];
    this.#offering = offering;
    this.#fields = fields;
    this.#sourceOf = data === undefined ? undefined : openSource(data, tags, regions === true);
    this.#locales = groupByLanguage(listRegions(settings));
    this.#ofProject = locales ? undefined : ofProject;
    this.choices = tabulateChoices(offering);
  }

  /** Those that have a module with the formats of their regions. `needs` are those of all texts. */
  listLanguages(needs: Needs): string[] {
    const own = this.#offering.offers.map(({ dataLocale }) => dataLocale);
    // A bundle that is not yet translated still writes its numbers as the rest of the page does.
    const hasFormats = this.#fields || needs.types.size > 0 || needs.plurals.size > 0;
    const others = hasFormats ? (this.#ofProject?.() ?? []) : [];
    return languagesOf([...own, ...others]).filter((language) => this.#locales.has(language));
  }

  /** The data of an offer's module: its own, and that of its usual region. */
  dataOfOffer(plan: LocalePlan, needs: Needs): RegionalData {
    const forms = formsOf(plan.locale);
    const usual = usualTagsOf(plan).filter((tag) => tag !== forms[4]);
    const held = (this.#locales.get(forms[4]) ?? []).filter((tag) => usual.includes(tag.toLowerCase()));
    return this.#gather(plan.dataLocale, held, needs);
  }

  /** The data of all regions of a language. `needs` are those of all texts, as any may be shown in any region. */
  dataOfLanguage(language: string, needs: Needs): RegionalData {
    const tags = this.#locales.get(language);
    if (!tags) throw fileError('NO_BUNDLES', `The option regions names no region of ${language}`);
    return this.#gather(tags[0]!, tags, needs);
  }

  /** Whether some locale of a language gets a text whose module lacks its formats. */
  isLoaded(language: string): boolean {
    const { tags, chain, nearest } = this.choices;
    const isHeld = (tag: string): boolean => {
      const forms = formsOf(tag);
      return [chain, nearest].every((choices) => {
        const plan = this.#offering.offers[lookUpOffer(tags, choices, forms) ?? -1];
        return plan && (plan.locale === tag || usualTagsOf(plan).includes(forms[1]));
      });
    };
    return !this.#locales.get(language)!.every(isHeld);
  }

  /** Most bundles of a project need the same data, and get one object. */
  #gather(base: string, tags: readonly string[], needs: Needs): RegionalData {
    const sourceOf = this.#sourceOf;
    const dataOf = (tag: string): BuiltInData => withFlatRecords(dataOfLocale(tag, needs, sourceOf, this.#fields));
    const key = `regions ${sourceOf !== undefined} ${this.#fields} ${tags.join()} ${needs.dataKey}`;
    return (sourceOf ?? cldrSource)(base).remember(key, () => {
      const data = dataOf(base);
      const byChange = new Map<string, { tags: string[]; change: object; outcome: BuiltInData }>();
      for (const tag of tags) {
        const outcome = dataOf(tag);
        const change = differenceOf(data, outcome, true);
        const text = JSON.stringify(change);
        if (!byChange.has(text)) byChange.set(text, { tags: [], change, outcome });
        byChange.get(text)!.tags.push(tag);
      }
      const groups = [...byChange.values()];
      const patches = groups.map((group): RegionPatch => [group.tags, group.change]);
      return { data, patches, outcomes: groups.map(({ outcome }) => outcome) };
    });
  }
}

/** Of a list, a snapshot must have only those that are in a language of the project. */
function listRegions({ data = 'cldr', regions }: Settings): readonly string[] {
  if (typeof regions === 'boolean') return listLocales(data);
  return data === 'cldr' ? regions : regions.filter((tag) => listLocales(data).includes(tag));
}

/** In lower case, the other ways to ask for an offer: its bare language, and the tags that imply its script and region. */
export function usualTagsOf({ locale, isPseudo }: LocalePlan): readonly string[] {
  return isPseudo || !PLAIN_TAG.test(locale) ? [] : usualTags(locale);
}

const usualTags = /* @__PURE__ */ memoize((locale: string): string[] => {
  const language = formsOf(locale)[4];
  const { script, region } = likely(locale);
  const candidates = new Set([...wishesIn(language), ...(region ? [`${language}-${region}`] : [])]);
  const alike = [...candidates].filter((tag) => likely(tag).script === script && likely(tag).region === region);
  return [...new Set([language, ...alike])].filter((tag) => tag !== locale).map((tag) => tag.toLowerCase());
}, 1_024);

const groups = /* @__PURE__ */ new WeakMap<readonly string[], Map<string, string[]>>();

/** Each list is sorted, so the bare language is first. */
function groupByLanguage(tags: readonly string[]): Map<string, string[]> {
  if (groups.has(tags)) return groups.get(tags)!;
  const byLanguage = new Map<string, string[]>();
  for (const tag of tags.filter((each) => PLAIN_TAG.test(each)).sort()) {
    const language = formsOf(tag)[4];
    byLanguage.set(language, [...(byLanguage.get(language) ?? []), tag]);
  }
  groups.set(tags, byLanguage);
  return byLanguage;
}

/** So that two records differ only where their data does. A module labels them with its locale when it opens them. */
function withFlatRecords(data: BuiltInData): BuiltInData {
  const records = data.records?.map((record) => {
    const { schema, domain, source } = record;
    return { schema, domain, locale: 'und', source, data: mergeWithParents(record) as object };
  });
  return records ? { ...data, records } : data;
}
