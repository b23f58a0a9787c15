import type { DayPeriod } from '../../locale-data/dates/dates.js';
import type { PatternField } from '../../patterns/model.js';
import { foldCase } from '../read/names.js';
import { missingField } from './faults.js';
import type { Entry, Step } from './model.js';
import { foldText, typedBetween, type TypedText } from './text.js';

/** One way to write a value. */
export interface Name {
  readonly text: string;
  readonly value: number;
  readonly period?: DayPeriod;
}

/** Lists of names, best first. Where a text fits names in several, those of the best list count. */
export type NameLists = readonly (readonly Name[])[];

interface Form extends Name {
  /** Folded, and without a last dot. */
  readonly folded: string;
  readonly rank: number;
}

interface Match {
  readonly form: Form;
  /** After the last letter that matched. */
  readonly end: number;
  /** The text ended, or went another way, before the name did. */
  readonly isCut: boolean;
}

/** A month or weekday may be cut to this many letters. With three, a Finn's English `Mar` would be `marraskuu`. */
const SHORTEST_CUT = 4;
const LETTERS = /^[\p{L}\p{M}]+$/u;

const isFiller = (unit: string | undefined): boolean => unit === '.' || unit === ' ';

/** A field that is a name. `listsOf` is called when the first text is read, as it may have to ask the host. */
export function nameStep(field: PatternField, listsOf: () => NameLists, digits: readonly string[]): Step {
  // AM, PM and the eras are initials, which people write with dots and spaces or without.
  const isInitials = field.letter === 'a' || field.letter === 'G';
  let formsByInitial: Map<string, Form[]> | undefined;
  const matchesAt = (folded: string, index: number): Match[] => {
    formsByInitial ??= byInitial(formsOf(listsOf(), digits));
    return (formsByInitial.get(folded.charAt(index)) ?? []).map((form) => match(form, folded, index, isInitials));
  };

  return {
    read(text, index) {
      const { folded } = text;
      const isName = ({ isCut, end }: Match): boolean => !isCut || (!isInitials && isAbbreviation(folded, index, end));
      const matches = matchesAt(folded, index).filter(isName);
      if (matches.length === 0) return missingField(field, text, index);
      const end = matches.reduce((furthest, each) => Math.max(furthest, each.end), index);
      const longest = matches.filter((each) => each.end === end);
      return [entryOf(field, bestOf(longest, text, index), index, end)];
    },
    complete({ folded }, index) {
      const isOpen = ({ isCut, end }: Match): boolean => isCut && /^[. ]*$/.test(folded.slice(end));
      const open = matchesAt(folded, index).filter(isOpen);
      return open.map(({ form }) => [entryOf(field, [form], index, folded.length)]);
    },
  };
}

/** Whether the start of a name stands there as a word of its own. */
function isAbbreviation(folded: string, begin: number, end: number): boolean {
  return end - begin >= SHORTEST_CUT && LETTERS.test(folded.slice(begin, end)) && !LETTERS.test(folded.charAt(end));
}

function byInitial(forms: readonly Form[]): Map<string, Form[]> {
  const groups = new Map<string, Form[]>();
  for (const form of forms) groups.set(form.folded[0]!, [...(groups.get(form.folded[0]!) ?? []), form]);
  return groups;
}

function formsOf(lists: NameLists, digits: readonly string[]): Form[] {
  return lists.flatMap((names, rank) =>
    names.flatMap((name) => {
      const folded = foldText(name.text, digits).folded.replace(/^ +|[. ]+$/g, '');
      // Versions of CLDR differ on whether September is Sep or Sept.
      const spellings = folded === 'sept' ? ['sep', folded] : [folded];
      return spellings.filter(Boolean).map((spelling) => ({ ...name, folded: spelling, rank }));
    }),
  );
}

/** The name's own dots and spaces may be left out. In initials, others may be put in. */
function match(form: Form, folded: string, index: number, isInitials: boolean): Match {
  let end = index;
  let mayHaveFiller = false;
  for (let place = 0; place < form.folded.length; place++) {
    const unit = form.folded[place];
    if (isFiller(unit)) {
      mayHaveFiller = true;
      continue;
    }
    let next = end;
    while (mayHaveFiller && isFiller(folded[next])) next++;
    if (folded[next] !== unit) return { form, end, isCut: true };
    end = next + 1;
    mayHaveFiller = isInitials;
  }
  return { form, end, isCut: false };
}

/** Of matches that are equally long: whole names before cut ones, those with the typed accents, then the best list. */
function bestOf(matches: readonly Match[], text: TypedText, index: number): Form[] {
  // Mostly they are one name, in several lists. The first match is of the best list.
  const { form: first } = matches[0]!;
  const isAsFirst = ({ form }: Match): boolean =>
    form.value === first.value || (form.text === first.text && form.rank > first.rank);
  if (!first.period && matches.every(isAsFirst)) return [first];
  const letters = (name: string): string => foldCase(name.normalize('NFC')).replace(/[^\p{L}\p{M}\p{N}]/gu, '');
  const typed = letters(typedBetween(text, index, matches[0]!.end));
  const narrow = (candidates: readonly Match[], isBetter: (match: Match) => boolean): readonly Match[] =>
    candidates.some(isBetter) ? candidates.filter(isBetter) : candidates;

  const whole = narrow(matches, ({ isCut }) => !isCut);
  const accented = narrow(whole, ({ form }) => letters(form.text) === typed);
  const rank = Math.min(...accented.map(({ form }) => form.rank));
  // Rank says which list the pattern writes. It cannot tell which name a text that is neither was meant for.
  const isExact = accented.some(({ form }) => letters(form.text) === typed);
  return accented.map(({ form }) => form).filter((form) => !isExact || form.rank === rank);
}

function entryOf(field: PatternField, forms: readonly Form[], begin: number, end: number): Entry {
  const values = forms.map(({ value }) => value).filter((value, place, all) => all.indexOf(value) === place);
  if (!forms.every(({ period }) => period)) return { field, begin, end, values };
  return { field, begin, end, values, periods: forms.map(({ period }) => period!) };
}
