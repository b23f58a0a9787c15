// What several domains take from cldr-numbers-full.
import { readMain, readSupplement, type Texts } from './cldr.js';

export interface CldrNumbers {
  readonly defaultNumberingSystem: string;
  readonly minimumGroupingDigits: string;
  /** `symbols-numberSystem-latn` and the like. */
  readonly [member: `${string}-numberSystem-${string}`]: Texts;
}

export function readNumbers(locale: string): CldrNumbers {
  return readMain<{ numbers: CldrNumbers }>('cldr-numbers-full', locale, 'numbers').numbers;
}

/** A member as the locale's default numbering system has it. */
export function inDefaultSystem<Member = Texts>(numbers: CldrNumbers, member: string): Member {
  return numbers[`${member}-numberSystem-${numbers.defaultNumberingSystem}`] as Member;
}

export function digitsOf(system: string): string {
  return readSupplement<Record<string, Texts>>('numberingSystems')[system]!._digits!;
}

/** By ISO 4217 code. */
export function readCurrencies(locale: string): Readonly<Record<string, Texts>> {
  type File = { numbers: { currencies: Record<string, Texts> } };
  return readMain<File>('cldr-numbers-full', locale, 'currencies').numbers.currencies;
}
