import { emptyFields, setField } from '../../arithmetic/fields/field-set.js';
import {
  AM_PM,
  DAY_OF_MONTH,
  DST_OFFSET,
  HOUR,
  HOUR_OF_DAY,
  MINUTE,
  MONTH,
  WEEK_YEAR,
  YEAR,
  ZONE_OFFSET,
} from '../../arithmetic/fields/fields.js';
import type { Refusal } from '../../arithmetic/fields/resolve.js';
import { resolveInZone } from '../read/resolve.js';
import { fitsPeriods } from './day-periods.js';
import type { Draft, Settings } from './draft.js';
import { faultOf } from './faults.js';
import type { Fault } from './model.js';
import type { TypedText } from './text.js';

/** About: it only has to part the first year of a century from the last, in any calendar. */
const HALF_CENTURY_MS = 1.5e12;

/** One value for each of a draft's fields. */
type Choice = ReadonlyMap<number, number>;

/** The one instant that a draft stands for. Where names are alike, each is tried, and only one date may come of it. */
export function resolveDraft(draft: Draft, text: TypedText, settings: Settings): number | Fault {
  const instants = new Set<number>();
  let refusal: Refusal | undefined;
  for (const choice of choicesOf(draft)) {
    const result = resolveChoice(choice, draft, settings);
    if (typeof result === 'number') instants.add(result);
    else refusal ??= result;
  }
  const found = withinCentury([...instants], draft, settings);
  if (found.length === 1) return found[0]!;

  const entries = [...draft.values()];
  if (found.length > 1) {
    const alike = entries.find(({ values, yearDigits }) => values.length > 1 && !yearDigits)!;
    return faultOf('AMBIGUOUS_DATE', alike, 'has more than one meaning', text);
  }
  const entry = draft.get(refusal?.field ?? YEAR) ?? entries[0]!;
  const isYearAssumed =
    !settings.has('yY') && settings.reference.size === 0 && draft.has(DAY_OF_MONTH) && draft.has(MONTH);
  const hint = isYearAssumed ? ', which without a referenceDate is in 1970' : '';
  return faultOf('NO_SUCH_DATE', entry, `does not fit this date${hint}`, text);
}

function choicesOf(draft: Draft): Choice[] {
  let choices = [new Map<number, number>()];
  for (const [field, { values }] of draft) {
    if (values.length === 1) for (const choice of choices) choice.set(field, values[0]!);
    else choices = choices.flatMap((choice) => values.map((value) => new Map(choice).set(field, value)));
  }
  return choices;
}

/** Two digits that gave both the first and the last year of the hundred stand for the first, from the century's start on. */
function withinCentury(instants: readonly number[], draft: Draft, { century }: Settings): readonly number[] {
  const year = draft.get(YEAR) ?? draft.get(WEEK_YEAR);
  if (year?.values.length !== 2) return instants;
  const later = instants.filter((millis) => millis >= century.millis);
  const early = later.filter((millis) => millis < century.millis + HALF_CENTURY_MS);
  return early.length > 0 ? early : later;
}

function resolveChoice(choice: Choice, draft: Draft, settings: Settings): number | Refusal {
  if (!fitsPeriods(draft.get(AM_PM)?.periods, minuteOfDay(choice))) return { field: AM_PM };
  const fields = emptyFields();
  for (const [field, value] of settings.reference) setField(fields, field, value);
  const named = draft.get(ZONE_OFFSET)?.named;
  // Beside a year and a day, a week year adds nothing, and would overrule them.
  const hasDay = choice.has(YEAR) && choice.has(DAY_OF_MONTH);
  for (const [field, value] of choice) {
    if ((field === WEEK_YEAR && hasDay) || (field === ZONE_OFFSET && named)) continue;
    setField(fields, field, value);
    if (field === ZONE_OFFSET) setField(fields, DST_OFFSET, 0);
  }
  const result = resolveInZone(fields, named, settings, false);
  // A week date sets the day and the month, which must be the typed ones.
  const isOverruled = choice.has(DAY_OF_MONTH) && [DAY_OF_MONTH, MONTH].some((field) => isChanged(field));
  function isChanged(field: number): boolean {
    return choice.has(field) && fields.values[field] !== choice.get(field);
  }
  return isOverruled ? { field: DAY_OF_MONTH } : result;
}

function minuteOfDay(choice: Choice): number {
  const hour = choice.get(HOUR_OF_DAY) ?? (choice.get(AM_PM) ?? 0) * 12 + (choice.get(HOUR) ?? 0);
  return hour * 60 + (choice.get(MINUTE) ?? 0);
}
