import { type EnumMethods, enumOf } from '@x/base';
import { COUNTRY_CODES, LANGUAGE_CODES } from './generated/cldr.js';

/** The parts of ISO 3166 that `Locale.getISOCountries` lists. */
export const IsoCountryCode: {
  /** The two-letter codes in use. */
  readonly PART1_ALPHA2: 'PART1_ALPHA2';
  /** The three-letter codes in use. */
  readonly PART1_ALPHA3: 'PART1_ALPHA3';
  /** The four-letter codes of former countries. */
  readonly PART3: 'PART3';
} & EnumMethods<IsoCountryCode> = enumOf({
  PART1_ALPHA2: 'PART1_ALPHA2',
  PART1_ALPHA3: 'PART1_ALPHA3',
  PART3: 'PART3',
});
export type IsoCountryCode = 'PART1_ALPHA2' | 'PART1_ALPHA3' | 'PART3';

const FORMER_COUNTRIES =
  'AIDJANHHBQAQBUMMBYAACSHHCSXXCTKIDDDEDYBJFQHHFXFRGEHHHVBFJTUMMIUMNHVUNQAQNTHHPCHHPUUMPZPARHZWSKINSUHHTPTLVDVNWKUM' +
  'YDYEYUCSZRCD';

let languages: Map<string, string> | undefined;
let countries: Map<string, string> | undefined;

/** Three-letter codes by two-letter code. */
export function languageCodes(): ReadonlyMap<string, string> {
  return (languages ??= unpackCodes(LANGUAGE_CODES, (code) => code.toLowerCase()));
}

/** Three-letter codes by two-letter code. */
export function countryCodes(): ReadonlyMap<string, string> {
  return (countries ??= unpackCodes(COUNTRY_CODES, (code) => code.toUpperCase()));
}

export function listCountries(type: IsoCountryCode): string[] {
  if (type === 'PART3') return FORMER_COUNTRIES.match(/..../g)!;
  return [...(type === 'PART1_ALPHA2' ? countryCodes().keys() : countryCodes().values())];
}

/**
 * The table has a group for each first letter. An entry is the second letter as a capital, then the end of the long
 * code, which begins as the short one does: under `d`, `Eu` is `de` and `deu`; under `e`, `Sspa` is `es` and `spa`.
 */
function unpackCodes(table: string, toCase: (code: string) => string): Map<string, string> {
  const codes = new Map<string, string>();
  table.split(' ').forEach((group, index) => {
    for (const entry of group.match(/.[a-z]+/g) ?? []) {
      const short = String.fromCharCode('a'.charCodeAt(0) + index) + entry[0];
      codes.set(toCase(short), toCase(short.slice(0, 4 - entry.length) + entry.slice(1)));
    }
  });
  return codes;
}
