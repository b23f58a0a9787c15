// CLDR has no rules for durations. These give the text of ICU's, which has words in English and Irish, and plain
// seconds in every other language. The words are ICU's, under the Unicode licence.

const SECONDS = '%duration:0:=#,##0=;';

/** `59 sec.`, `1:00`, `1:00:00`. ICU has no rule for a negative duration, and writes -100 as `-2:-40`. */
const NUMERALS = [
  '%in-numerals:-x:->>;0:=0= sec.;60/60:<0<:>00>;3600/60:<#,##0<:>%%clock>;',
  '%%clock:0:00:=00=;60/60:<00<:>00>;',
  '%duration:0:=%in-numerals=;',
].join('');

/** `1 hour, 0 minutes, 5 seconds` */
function inWords(seconds: string, minutes: string, hours: string): string {
  return [
    `%with-words:-x:->>;${seconds}60/60:<%%minutes<[, >>];3600/60:<%%hours<[, >>>];`,
    `%%minutes:${minutes}`,
    `%%hours:${hours}`,
  ].join('');
}

function english(unit: string): string {
  return `0:0 ${unit}s;1:1 ${unit};2:=0= ${unit}s;`;
}

/** The word for hours changes with the last digit of the count. */
const IRISH_HOURS = [
  '0:=0= uair;3:=0= huaire;5:=0= uaire;6:=0= huaire;7:=0= n-uaire;10:=0= n-uair;11:=0= >%%hour-word>;',
  '20:=0= uair;21:=0= >%%hour-word>;',
  '%%hour-word:1:uair;3:huaire;5:uaire;6:huaire;7:n-uaire;',
].join('');

export function durationRules(locale: string): string {
  switch (locale.split('-')[0]) {
    case 'en':
      return inWords(english('second'), english('minute'), english('hour')) + NUMERALS;
    case 'ga':
      return inWords('0:=0= soicind;', '0:=0= nóiméad;', IRISH_HOURS) + NUMERALS;
    default:
      return SECONDS;
  }
}
