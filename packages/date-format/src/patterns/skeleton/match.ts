// Skeleton matching as Unicode's LDML, part 4, describes it.
import type { DatesData, DateStyle } from '../../locale-data/dates/dates.js';
import { fieldOf, isText, isTimeField, mapRuns, parseSkeleton, type SkeletonFields } from './fields.js';

/** What a record has for one calendar. */
type Offer = Pick<DatesData, 'patterns' | 'skeletons'>;

type Entry = readonly [field: string, run: string];

/** A name for a number, or the other clock, is further off than any difference of widths. */
const OTHER_KIND_DISTANCE = 256;

/** The pattern of a record that lies nearest to `wanted`, with its widths adjusted. */
export function matchSkeleton(wanted: SkeletonFields, dates: Offer): string {
  const whole = nearest(wanted, dates);
  if (whole !== undefined) return whole;

  const entries: Entry[] = [...wanted];
  const patternOf = (fields: readonly Entry[]): string => matchSkeleton(new Map(fields), dates);
  const date = entries.filter(([field]) => !isTimeField(field));
  const time = entries.filter(([field]) => isTimeField(field));
  if (date.length > 0 && time.length > 0) {
    return joinerFor(wanted, dates).replace(/\{[01]\}/g, (slot) => patternOf(slot === '{1}' ? date : time));
  }
  if (entries.length < 2) return entries[0]?.[1] ?? '';

  // What no pattern has is appended: best the one field without which the others match, and else the last.
  const without = (extra: Entry): Entry[] => entries.filter((entry) => entry !== extra);
  const extra = entries.findLast((entry) => nearest(new Map(without(entry)), dates)) ?? entries.at(-1)!;
  const rest = patternOf(without(extra));
  const [field, extraRun] = extra;
  if (field === 'S' && wanted.has('s')) return mapRuns(rest, (run) => (run[0] === 's' ? `${run}.${extraRun}` : run));
  return `${rest} ${extraRun}`;
}

/** What joins a date and a time. A snapshot's may be a pattern in full, which is of no use here. */
function joinerFor(wanted: SkeletonFields, dates: Offer): string {
  const style = styleLike(wanted);
  const recorded = dates.patterns.dateTime[style][style];
  return recorded.includes('{0}') && recorded.includes('{1}') ? recorded : '{1} {0}';
}

function styleLike(wanted: SkeletonFields): DateStyle {
  const month = wanted.get('M')?.length;
  if (month === 4) return wanted.has('E') ? 'full' : 'long';
  return month === 3 ? 'medium' : 'short';
}

function nearest(wanted: SkeletonFields, { skeletons = {} }: Offer): string | undefined {
  let best: { offered: SkeletonFields; pattern: string; distance: number } | undefined;
  for (const [skeleton, pattern] of Object.entries(skeletons)) {
    // CLDR tells plural forms apart by a suffix, as in yw-count-one.
    const offered = parseSkeleton(skeleton.split('-')[0]!);
    if (offered.size !== wanted.size) continue;
    const distance = [...wanted].reduce((sum, [field, run]) => sum + runDistance(run, offered.get(field)), 0);
    if (distance < (best?.distance ?? Infinity)) best = { offered, pattern, distance };
  }
  return best && adjust(best.pattern, best.offered, wanted);
}

function runDistance(wanted: string, offered: string | undefined): number {
  if (!offered) return Infinity;
  const isOtherKind = isText(wanted) !== isText(offered) || hasTwelveHours(wanted) !== hasTwelveHours(offered);
  return (isOtherKind ? OTHER_KIND_DISTANCE : 0) + Math.abs(wanted.length - offered.length);
}

function hasTwelveHours(run: string): boolean {
  return /[hK]/.test(run);
}

function adjust(pattern: string, offered: SkeletonFields, wanted: SkeletonFields): string {
  return mapRuns(pattern, (run) => {
    const field = fieldOf(run[0]!)!;
    const asked = wanted.get(field);
    const listed = offered.get(field);
    if (!asked || !listed) return run;
    if (field === 'z') return asked;
    // A clock that counts from 0 to 11 or from 1 to 24 is in no locale's list.
    if (field === 'h' && /[Kk]/.test(asked) && hasTwelveHours(asked) === hasTwelveHours(run)) {
      return asked[0]!.repeat(run.length);
    }
    // The locale's own choice stands where the skeleton fits, where it writes a name as a number, and for the clock.
    if (asked.length === listed.length || isText(run) !== isText(listed) || 'hms'.includes(field)) return run;
    return run[0]!.repeat(field === 'E' ? Math.max(3, asked.length) : asked.length);
  });
}
