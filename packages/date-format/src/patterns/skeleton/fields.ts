import { checkPattern } from '@x/base';
import { PatternError } from '@x/format';

/** The letters that show one field, a group for each field, from the era down to the zone. */
const GROUPS = 'G yYu Qq ML w W Eec d D F abB hHKk m s S zvZOXxV';

/** The run of letters that a skeleton has for each field, by the first letter of its group, in the groups' order. */
export type SkeletonFields = ReadonlyMap<string, string>;

/** `'L'` gives `'M'`. A letter that shows no field gives `undefined`. */
export function fieldOf(letter: string): string | undefined {
  return GROUPS.split(' ').find((group) => group.includes(letter))?.[0];
}

export function isTimeField(field: string): boolean {
  return GROUPS.indexOf(field) >= GROUPS.indexOf('a');
}

/** Whether a run shows a name, as `MMM` does and `MM` does not. */
export function isText(run: string): boolean {
  const letter = run[0]!;
  return 'GEabBzvZOXxV'.includes(letter) || ('MLQqec'.includes(letter) && run.length > 2);
}

/** Quoted text, or a run of one letter. */
const TOKEN = /'[^']*'|([a-zA-Z])\1*/g;

/**
 * `j`, `J` and `C` become `hourLetter`. As in ICU, all but letters is skipped, and so is quoted text: `d MMM y` is
 * `yMMMd`. An `a` counts only without an hour, whose kind implies it.
 */
export function parseSkeleton(skeleton: string, hourLetter = 'H'): SkeletonFields {
  checkPattern(skeleton);
  const runs = new Map<string, string>();
  for (const { 0: run, 1: asked, index } of skeleton.matchAll(TOKEN)) {
    if (!asked) continue;
    const letter = 'jJC'.includes(asked) ? hourLetter : asked;
    const field = fieldOf(letter);
    if (!field) {
      throw new PatternError('UNKNOWN_PATTERN_LETTER', `Expected a skeleton letter, found ${asked}`, skeleton, index);
    }
    runs.set(field, letter.repeat(run.length));
  }
  if (runs.has('h') && runs.get('a')?.[0] === 'a') runs.delete('a');
  return new Map([...runs].sort(([one], [other]) => GROUPS.indexOf(one) - GROUPS.indexOf(other)));
}

/** Replaces each run of one letter that stands outside quotes. */
export function mapRuns(pattern: string, replace: (run: string) => string): string {
  return pattern.replace(TOKEN, (run) => (run[0] === "'" ? run : replace(run)));
}
