import { yearFromEra } from '../../arithmetic/calendars/system.js';
import { DAY_MS, firstDayOf, splitDay, splitTime, type WallTime } from '../../arithmetic/days.js';
import { astronomicalYear, JAPANESE_ERAS } from '../../arithmetic/fields/eras.js';
import { AM_PM, ERA, HOUR_OF_DAY, MINUTE, WEEK_YEAR, YEAR } from '../../arithmetic/fields/fields.js';
import { utilOffset } from '../../arithmetic/zones/zone.js';
import { fieldOn } from '../read/reckoning.js';
import { fitsPeriods } from './day-periods.js';
import { type Draft, draftOf, type Settings } from './draft.js';
import { endsInGap, endsOfGap } from './gap.js';
import { type Entry, isFault } from './model.js';
import type { Plan } from './plan.js';
import { readStage } from './read.js';
import type { TypedText } from './text.js';

const MINUTE_MS = 60_000;
/** Dates and weekdays repeat after 28 years, or after 40 across the year 1900 or 2100. */
const YEARS_TO_TRY = 40;

/**
 * Whether typing more at the end of a text can make it a date. `isDate` judges the entries of a text that lacks no more
 * than the pattern's last words.
 */
export function canComplete(
  { stages, tail }: Plan,
  text: TypedText,
  settings: Settings,
  isDate: (entries: readonly Entry[]) => boolean,
): boolean {
  const { folded } = text;
  const entries: Entry[] = [];
  const fitsSomeDate = (more: readonly Entry[]): boolean => {
    const draft = draftOf([...entries, ...more], text, settings);
    return !isFault(draft) && hasInstant(draft, settings);
  };

  for (const stage of stages) {
    const index = entries.at(-1)?.end ?? 0;
    const starts = endsOfGap(stage.gap, folded, index);
    const isBetweenFields = starts.includes(folded.length) || endsInGap(stage.gap, folded, index);
    if (isBetweenFields && fitsSomeDate([])) return true;
    const inField = starts.filter((start) => start < folded.length);
    if (inField.some((start) => stage.step.complete(text, start).some(fitsSomeDate))) return true;

    const read = readStage(stage, text, index);
    if (isFault(read)) return false;
    for (const entry of read) entries.push(entry);
  }
  return endsInGap(tail, folded, entries.at(-1)?.end ?? 0) && isDate(entries);
}

/** Whether any minute within the parser's bounds has the fields that are known so far. */
function hasInstant(draft: Draft, settings: Settings): boolean {
  const { rules, zone, has } = settings;
  const known = knownValues(draft, settings);
  const fits = (fields: readonly number[], time: WallTime): boolean =>
    fields.every((field) => known.get(field)!.includes(fieldOn(field, time, settings)));
  const dateFields = [...known.keys()].filter((field) => field < AM_PM || field === WEEK_YEAR);
  const clockFields = [...known.keys()].filter((field) => field >= AM_PM && field <= MINUTE);

  const minutes: number[] = [];
  for (let minute = 0; minute < DAY_MS / MINUTE_MS; minute++) {
    const time = splitDay(0, rules.changeDay, minute * MINUTE_MS);
    if (fits(clockFields, time) && fitsPeriods(draft.get(AM_PM)?.periods, minute)) minutes.push(minute);
  }

  // A zone in the text may move the bounds by up to a day, and its seconds by a minute.
  const wallOf = (millis: number): number => (Number.isFinite(millis) ? millis + utilOffset(zone, millis) : millis);
  const zoneSlack = has('zZX') ? DAY_MS : 0;
  const earliest = wallOf(settings.min) - zoneSlack - (has('sS') ? MINUTE_MS - 1 : 0);
  const latest = wallOf(settings.max) + zoneSlack;
  const hasMinute = (day: number): boolean =>
    minutes.some(
      (minute) => day * DAY_MS + minute * MINUTE_MS >= earliest && day * DAY_MS + minute * MINUTE_MS <= latest,
    );

  return yearsToTry(known, settings, earliest, latest).some((year) => {
    // A week year reaches some days into its neighbours.
    const end = firstDayOf(year + 1, 0, rules.changeDay) + 7;
    for (let day = firstDayOf(year, 0, rules.changeDay) - 7; day < end; day++) {
      if (fits(dateFields, splitDay(day, rules.changeDay)) && hasMinute(day)) return true;
    }
    return false;
  });
}

/** The values that each field may have: as typed, from the reference date, or as on 1 January 1970 at midnight. */
function knownValues(draft: Draft, settings: Settings): Map<number, readonly number[]> {
  const { reference, has, rules } = settings;
  const known = new Map<number, readonly number[]>();
  if (!has('yY') && !reference.has(WEEK_YEAR) && !reference.has(YEAR)) {
    const epoch = splitDay(0, rules.changeDay);
    for (const field of [ERA, YEAR]) known.set(field, [fieldOn(field, epoch, settings)]);
  }
  if (!has('HkKha')) known.set(HOUR_OF_DAY, [0]);
  if (!has('m')) known.set(MINUTE, [0]);
  for (const [field, value] of reference) known.set(field, [value]);
  for (const [field, { values }] of draft) known.set(field, values);
  return known;
}

/** Astronomical years within the bounds. */
function yearsToTry(
  known: Map<number, readonly number[]>,
  settings: Settings,
  earliest: number,
  latest: number,
): number[] {
  const { rules, other } = settings;
  const yearOf = (wall: number): number => (Number.isFinite(wall) ? splitTime(wall, rules.changeDay).year : wall);
  const [first, last] = [yearOf(earliest), yearOf(latest)];
  const usualEra = other ? other.system.eras.length - 1 : 1;
  const eras =
    known.get(ERA) ?? (rules.type === 'japanese' ? JAPANESE_ERAS.map((_, index) => index + 1).reverse() : [usualEra]);
  const typed = known.get(YEAR) ?? known.get(WEEK_YEAR);
  const years = typed ? eras.flatMap((era) => typed.flatMap((year) => yearsOf(era, year, settings))) : anyYears();

  /** From the start of an era that was typed, else from a bound, else from 2000. */
  function anyYears(): number[] {
    const startsOfEras = known.has(ERA)
      ? eras.flatMap((era) => yearsOf(era, era === 0 ? YEARS_TO_TRY : 1, settings))
      : [];
    const starts = [...startsOfEras, Math.max(first, Math.min(2000, last - YEARS_TO_TRY + 1))];
    return starts.flatMap((start) => Array.from({ length: YEARS_TO_TRY }, (_, index) => start + index));
  }

  return years.filter((year) => year >= first && year <= last).slice(0, 2 * YEARS_TO_TRY);
}

/** The astronomical years in which a year of an era starts and ends. */
function yearsOf(era: number, yearOfEra: number, { rules, other }: Settings): number[] {
  if (!other) return [astronomicalYear(era, yearOfEra, rules)];
  const { dayOf, eras } = other.system;
  const year = yearFromEra(eras[era]!, yearOfEra);
  const ends = [dayOf(year, 0, 1, rules.changeDay), dayOf(year, 12, 0, rules.changeDay)];
  return [...new Set(ends.map((day) => splitDay(day, rules.changeDay).year))];
}
