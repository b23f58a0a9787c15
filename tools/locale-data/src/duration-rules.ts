// CLDR has no rules for durations. These give the text of ICU's, which has words in English, Irish and Maltese, and
// plain seconds in every other language. The words are ICU's, under the Unicode licence.
import { parentOf, ROOT } from './locales.js';

/** The rules for a count of each unit, and the short word for seconds. */
interface Words {
  readonly seconds: string;
  readonly minutes: string;
  readonly hours: string;
  readonly abbreviation: string;
}

function counting(one: string, other: string): string {
  return `0:0 ${other};1:1 ${one};2:=0= ${other};`;
}

const WORDS: Readonly<Record<string, Words>> = {
  en: {
    seconds: counting('second', 'seconds'),
    minutes: counting('minute', 'minutes'),
    hours: counting('hour', 'hours'),
    abbreviation: 'sec.',
  },
  ga: {
    seconds: '0:=0= soicind;',
    minutes: '0:=0= nóiméad;',
    // The word changes with the last digit of the count.
    hours: [
      '0:=0= uair;3:=0= huaire;5:=0= uaire;6:=0= huaire;7:=0= n-uaire;10:=0= n-uair;11:=0= >%%hour-word>;',
      '20:=0= uair;21:=0= >%%hour-word>;',
      '%%hour-word:1:uair;3:huaire;5:uaire;6:huaire;7:n-uaire;',
    ].join(''),
    abbreviation: 'sec.',
  },
  mt: {
    seconds: counting('sekonda', 'sekondi'),
    minutes: counting('minuta', 'minuti'),
    hours: counting('siegħa', 'siegħat'),
    abbreviation: 'sek.',
  },
};

export function durationRules(locale: string): string {
  if (locale === ROOT) return '%duration:0:=#,##0=;';
  const words = WORDS[locale];
  if (!words) return durationRules(parentOf(locale));
  // ICU has no rule for a negative duration, and writes -100 as "-2:-40".
  return [
    `%with-words:-x:->>;${words.seconds}60/60:<%%minutes<[, >>];3600/60:<%%hours<[, >>>];`,
    `%%minutes:${words.minutes}`,
    `%%hours:${words.hours}`,
    `%in-numerals:-x:->>;0:=0= ${words.abbreviation};60/60:<0<:>00>;3600/60:<#,##0<:>%%clock>;`,
    '%%clock:0:00:=00=;60/60:<00<:>00>;',
    '%duration:0:=%in-numerals=;',
  ].join('');
}
