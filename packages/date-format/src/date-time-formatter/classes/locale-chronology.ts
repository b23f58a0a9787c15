import { outOfRange, rangeError } from '@x/base';
import { keywordOf } from '@x/locale';
import { type Chronology, IsoChronology, JapaneseChronology, ThaiBuddhistChronology } from './chronologies.js';

/** Only a bundle that names these has them. */
const TO_IMPORT: Readonly<Record<string, string>> = { roc: 'MinguoChronology', 'islamic-umalqura': 'HijrahChronology' };

/** The one that a locale's `ca` keyword asks for. `own` is the formatter's. */
export function chronologyOf(tag: string, own: Chronology | null): Chronology {
  const asked = keywordOf(tag, 'ca') ?? 'iso8601';
  if (asked === 'gregory' || asked === 'iso') return IsoChronology.INSTANCE;
  const atHand = [IsoChronology.INSTANCE, ThaiBuddhistChronology.INSTANCE, JapaneseChronology.INSTANCE, own];
  const found = atHand.find((chronology) => chronology?.getCalendarType() === asked);
  if (found) return found;
  if (!Object.hasOwn(TO_IMPORT, asked)) {
    throw outOfRange("The locale's calendar", 'iso8601, gregory, buddhist, japanese, roc or islamic-umalqura', asked);
  }
  const mend = `import ${TO_IMPORT[asked]!}, and call withChronology(${TO_IMPORT[asked]!}.INSTANCE) before localizedBy`;
  throw rangeError(`The locale asks for the calendar ${asked}: ${mend}`, 'OUT_OF_RANGE');
}
