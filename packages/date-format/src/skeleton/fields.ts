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
  return /^([GEabBzvZOXxV]|[MLQqec]{3})/.test(run);
}

/** `j`, `J` and `C` become `hourLetter`. An `a` is dropped, as the kind of hour implies it. */
export function parseSkeleton(skeleton: string, hourLetter = 'H'): SkeletonFields {
  checkPattern(skeleton);
  const fields: [string, string][] = [];
  for (let index = 0; index < skeleton.length;) {
    const start = index;
    const asked = skeleton[start]!;
    while (skeleton[index] === asked) index++;
    const letter = 'jJC'.includes(asked) ? hourLetter : asked;
    const field = fieldOf(letter);
    if (!field) {
      throw new PatternError('UNKNOWN_PATTERN_LETTER', `Expected a skeleton letter, found ${asked}`, skeleton, start);
    }
    if (letter !== 'a') fields.push([field, letter.repeat(index - start)]);
  }
  return new Map(fields.sort(([one], [other]) => GROUPS.indexOf(one) - GROUPS.indexOf(other)));
}

/** Replaces each run of one letter that stands outside quotes. */
export function mapRuns(pattern: string, replace: (run: string) => string): string {
  return pattern.replace(/'[^']*'|([a-zA-Z])\1*/g, (run) => (run[0] === "'" ? run : replace(run)));
}
