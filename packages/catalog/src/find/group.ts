import { readSuffix, type Suffix } from './suffix.js';

/** `Messages_pt_BR` is the base name `Messages` and the suffix `pt_BR`. A base file's suffix is `''`. */
export interface FileName {
  readonly baseName: string;
  /** As Java spells it. */
  readonly suffix: string;
  /** True if the file spells it otherwise, as in `Messages_pt-br`, so that Java does not find it. */
  readonly isMisspelt: boolean;
  /** Where the base name ends in a style or a variation of Wicket's, what stands before that: `Page` for `Page_dark`. */
  readonly styleOf?: string;
}

/** One way to split a name. */
export interface Reading extends FileName {
  readonly certainty: Suffix['certainty'];
}

/** The keys of the files with a stem, which is a name without its ending. Asked only where names leave a doubt. */
export type KeysOf = (stem: string) => ReadonlySet<string>;

/** Says of each stem in a folder which bundle it belongs to, and as which locale. */
export function groupStems(stems: readonly string[], keysOf: KeysOf): Map<string, FileName> {
  const readings = new Map(stems.map((stem) => [stem, listReadings(stem)]));

  // First what the names alone say, and with that as the evidence, the rest.
  const plain = new Map(stems.map((stem) => [stem, readings.get(stem)!.find(isBeyondDoubt) ?? asBase(stem)]));
  const stemsByBase = new Map<string, string[]>();
  for (const [stem, { baseName }] of plain) stemsByBase.set(baseName, [...(stemsByBase.get(baseName) ?? []), stem]);

  const belongs = (stem: string, reading: Reading): boolean => {
    if (isBeyondDoubt(reading)) return true;
    const others = stemsByBase.get(reading.baseName);
    if (!others) return isLocaleWithVariant(reading);
    const keys = [...keysOf(stem)];
    // A file without keys gives no evidence. It stays with the bundle that its name points to.
    if (keys.length === 0) return !stemsByBase.get(stem)?.some((other) => other !== stem);
    // That user_id_de has the keys of user_id does not tie it to user.
    const witnesses = others.filter((other) => other !== plain.get(stem)!.baseName);
    return witnesses.some((other) => keys.some((key) => keysOf(other).has(key)));
  };
  const names = new Map(
    stems.map((stem) => [stem, readings.get(stem)!.find((reading) => belongs(stem, reading)) ?? asBase(stem)]),
  );

  // A file with translations is a base file, even if its name ends like a locale: user_id beside user_id_de.
  const baseNames = new Set([...names.values()].map(({ baseName }) => baseName));
  return new Map([...names].map(([stem, name]) => [stem, baseNames.has(stem) ? asBase(stem) : withoutCertainty(name)]));
}

/** The longest suffix comes first: `m_es_AR` is Argentine Spanish before it is a misspelt Arabic. */
export function listReadings(stem: string): Reading[] {
  return [...stem.matchAll(/(?<=.)_/gs)].flatMap(({ index }) => {
    const written = stem.slice(index + 1);
    const suffix = readSuffix(written);
    if (!suffix) return [];
    const { java, certainty } = suffix;
    return { baseName: stem.slice(0, index), suffix: java, isMisspelt: java !== written, certainty };
  });
}

export function isBeyondDoubt({ certainty, isMisspelt }: Reading): boolean {
  return certainty === 'unmistakable' || (certainty === 'locale' && !isMisspelt);
}

/** As `en_US_WIN`, whose first two fields no ordinary name would have. */
export function isLocaleWithVariant({ suffix, isMisspelt }: FileName): boolean {
  const start = /^[a-z]+_[A-Z]{2}(?=_)/.exec(suffix)?.[0];
  return !isMisspelt && start !== undefined && readSuffix(start)?.certainty !== 'doubtful';
}

function asBase(stem: string): FileName {
  return { baseName: stem, suffix: '', isMisspelt: false };
}

function withoutCertainty({ baseName, suffix, isMisspelt }: FileName): FileName {
  return { baseName, suffix, isMisspelt };
}
