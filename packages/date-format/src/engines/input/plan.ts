import { type DatePattern, isNamed, type PatternField } from '../../patterns/model.js';
import type { ZoneSearch } from '../read/zone-names/find.js';
import { type Gap, gapOf, type GapRules } from './gap.js';
import { isFault, type Step } from './model.js';
import { nameListsOf, type NameSource, styleMonths } from './name-lists.js';
import { nameStep } from './names.js';
import { isHour, isMinuteOrSecond, isYear, numberStep, runStep } from './numbers.js';
import { zoneStep } from './zone.js';

/** A pattern as typed text is read by it. */
export interface Plan {
  readonly stages: readonly Stage[];
  readonly tail: Gap;
}

export interface Stage {
  readonly gap: Gap;
  readonly step: Step;
}

export interface PlanSource extends NameSource {
  readonly digits: readonly string[];
  readonly zones: ZoneSearch;
  readonly isJapanese: boolean;
  /** The digits of a whole year. */
  readonly yearWidth: number;
  /** The pattern is a style's, so the person who types has never seen it. */
  readonly isStock: boolean;
  /** What a stock pattern with a time may have after its date or its clock, folded. */
  readonly longStyleWords: readonly string[];
}

const isZone = ({ letter }: PatternField): boolean => 'zZX'.includes(letter);
const isNumber = (field: PatternField): boolean => !isNamed(field) && !isZone(field);
const isOfDate = ({ letter }: PatternField): boolean => 'yMLd'.includes(letter);
const isOfClock = (field: PatternField): boolean => isHour(field) || isMinuteOrSecond(field);

export function planOf({ fields, tail }: DatePattern, source: PlanSource): Plan {
  const lastOfDate = fields.findLastIndex(isOfDate);
  const lastOfClock = fields.findLastIndex(isOfClock);
  // Equal gaps and steps are made once, so that a huge pattern stays small.
  const gaps = new Map<string, Gap>();
  const steps = new Map<string, Step>();

  const gapBefore = (place: number): Gap => {
    const literal = fields[place]?.lead ?? tail;
    const endsDate = place > 0 && place - 1 === lastOfDate;
    const rules = gapRules(fields[place - 1], fields[place], endsDate || place - 1 === lastOfClock, source);
    // In any pattern, a last dot or year word may be left off. A mark such as the Z of ISO 8601 may not.
    const isYearWord = endsDate && place === fields.length && !/[A-Z]/.test(literal);
    const all = { ...rules, isOptional: rules.isOptional || isYearWord };
    return shared(gaps, JSON.stringify([literal, all]), () => gapOf(literal, all, source.digits));
  };

  const stages: Stage[] = [];
  for (let place = 0; place < fields.length;) {
    const run = runAt(fields, place);
    const next = fields[place + run.length];
    const isTight = !!next && !/^\s/.test(next.lead);
    const step = shared(steps, JSON.stringify([run, isTight]), () => stepOf(run, source, isTight));
    stages.push({ gap: gapBefore(place), step });
    place += run.length;
  }
  return { stages, tail: gapBefore(fields.length) };
}

function shared<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

/** The field at `start`, with the numbers that follow it at once if it is one itself. */
function runAt(fields: readonly PatternField[], start: number): PatternField[] {
  let end = start + 1;
  while (isNumber(fields[start]!) && fields[end]?.lead === '' && isNumber(fields[end]!)) end++;
  return fields.slice(start, end);
}

/** `endsHalf`: the field before is the last of the date, or of the clock. */
function gapRules(
  before: PatternField | undefined,
  after: PatternField | undefined,
  endsHalf: boolean,
  { isStock, longStyleWords }: PlanSource,
): GapRules {
  const partsNumbers = !!before && !!after && isNumber(before) && isNumber(after);
  const isOptional = isStock && (endsHalf || !before || !after);
  return {
    followsName: !!before && isNamed(before),
    partsNumbers,
    isOptional,
    separators: before && after ? separatorsBetween(before, after, isStock) : '',
    // Portuguese has 14h30min.
    otherWords: [...(before?.letter === 'm' && !after ? ['min'] : []), ...(isStock && endsHalf ? longStyleWords : [])],
  };
}

function separatorsBetween(before: PatternField, after: PatternField, isStock: boolean): string {
  if (isOfDate(before) && isOfDate(after)) return './-';
  if (isOfDate(before) && isOfClock(after)) return isStock ? '-' : '';
  if (!isOfClock(before) || !isOfClock(after)) return '';
  // French and Portuguese have 14h30, and Dutch 14u30.
  const hourMarks = isHour(before) ? 'hu' : '';
  return hourMarks + (/^[./-]$/.test(after.lead) ? ':./-' : ':.');
}

function stepOf(run: readonly PatternField[], source: PlanSource, isTight: boolean): Step {
  const { digits, calendar, isJapanese, yearWidth } = source;
  const field = run[0]!;
  if (run.length > 1) return runStep(run, yearWidth);
  if (isZone(field)) return zoneStep(field, source.zones, digits, isTight);
  if (isNamed(field)) return nameStep(field, () => nameListsOf(field, source), digits);

  const number = numberStep(field, yearWidth);
  if (isYear(field) && isJapanese && calendar.firstYear) {
    return either(
      number,
      nameStep(field, () => [[{ text: calendar.firstYear!, value: 1 }]], digits),
    );
  }
  if (field.letter === 'M' && source.isStock)
    return either(
      number,
      nameStep(field, () => [styleMonths(source)], digits),
    );
  return number;
}

/** A number that the locale may write as a word. */
function either(number: Step, name: Step): Step {
  return {
    read(text, index) {
      const entries = number.read(text, index);
      return isFault(entries) ? name.read(text, index) : entries;
    },
    complete: (text, index) => [...number.complete(text, index), ...name.complete(text, index)],
  };
}
