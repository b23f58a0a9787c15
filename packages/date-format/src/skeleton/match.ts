import type { DatesData } from '../data/dates.js';
import { fieldOf, isText, isTimeField, mapRuns, parseSkeleton, type SkeletonFields } from './fields.js';

// Skeleton matching as Unicode's LDML, part 4, describes it.

/** The pattern of a record that lies nearest to `wanted`, with its widths adjusted. */
export function matchSkeleton(wanted: SkeletonFields, dates: DatesData): string {
  const whole = nearest(wanted, dates);
  if (whole !== undefined) return whole;
  const entries = [...wanted];
  const date = entries.filter(([field]) => !isTimeField(field));
  const patternOf = (fields: [string, string][]): string => matchSkeleton(new Map(fields), dates);
  if (date.length > 0 && date.length < entries.length) {
    const month = wanted.get('M')?.length;
    const style = month === 4 ? (wanted.has('E') ? 'full' : 'long') : month === 3 ? 'medium' : 'short';
    const recorded = dates.patterns.dateTime[style][style];
    const joiner = recorded.includes('{0}') && recorded.includes('{1}') ? recorded : '{1} {0}';
    return joiner.replace(/\{[01]\}/g, (slot) => patternOf(slot === '{1}' ? date : entries.slice(date.length)));
  }
  if (entries.length < 2) return entries[0]?.[1] ?? '';
  // What no pattern has is appended: best the one field without which the others match, and else the last.
  const without = (extra: [string, string]): [string, string][] => entries.filter((entry) => entry !== extra);
  const extra = entries.findLast((entry) => nearest(new Map(without(entry)), dates)) ?? entries.at(-1)!;
  const rest = patternOf(without(extra));
  if (extra[0] === 'S' && wanted.has('s')) return mapRuns(rest, (run) => (run[0] === 's' ? `${run}.${extra[1]}` : run));
  return `${rest} ${extra[1]}`;
}

function nearest(wanted: SkeletonFields, { skeletons = {} }: DatesData): string | undefined {
  let best: [offered: SkeletonFields, pattern: string] | undefined;
  let least = Infinity;
  for (const [skeleton, pattern] of Object.entries(skeletons)) {
    // CLDR tells plural forms apart by a suffix, as in yw-count-one.
    const offered = parseSkeleton(skeleton.split('-')[0]!);
    let distance = offered.size === wanted.size ? 0 : Infinity;
    for (const [field, run] of wanted) distance += runDistance(run, offered.get(field));
    if (distance < least) [best, least] = [[offered, pattern], distance];
  }
  return best && adjust(best[1], best[0], wanted);
}

function runDistance(wanted: string, offered: string | undefined): number {
  if (!offered) return Infinity;
  const twelveHours = (run: string): boolean => /[hK]/.test(run);
  const otherKind = isText(wanted) !== isText(offered) || twelveHours(wanted) !== twelveHours(offered);
  return (otherKind ? 256 : 0) + Math.abs(wanted.length - offered.length);
}

function adjust(pattern: string, offered: SkeletonFields, wanted: SkeletonFields): string {
  return mapRuns(pattern, (run) => {
    const field = fieldOf(run[0]!)!;
    const [asked, listed] = [wanted.get(field), offered.get(field)];
    if (!asked || !listed) return run;
    if (field === 'z') return asked;
    // The locale's own choice stands where the skeleton fits, where it writes a name as a number, and for the clock.
    if (asked.length === listed.length || isText(run) !== isText(listed) || 'hms'.includes(field)) return run;
    return run[0]!.repeat(field === 'E' ? Math.max(3, asked.length) : asked.length);
  });
}
