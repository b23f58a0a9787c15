import { isDeepStrictEqual } from 'node:util';
import type { Family } from '../find/families.js';
import type { CatalogOptions, CatalogOverride } from '../options/options.js';
import { cover } from './cover.js';
import type { Evidence } from './evidence.js';
import { commonest, type Habit, nameOf, type Reading } from './reading.js';

/** The habit of most files is the project's, and each other gets an override. So does an encoding that not all have. */
export function optionsOfReadings(readings: ReadonlyMap<Evidence, Reading>, root: string): CatalogOptions {
  const all = [...readings].map(([{ family }, reading]) => ({ family, ...reading }));
  const filesWhere = (test: (reading: Reading) => boolean): string[] => {
    const familiesOf = (some: typeof all): Family[] => some.map(({ family }) => family);
    return cover(familiesOf(all.filter(test)), familiesOf(all.filter((each) => !test(each))), root);
  };

  const habits = new Map(all.map(({ habit }) => [nameOf(habit), habit]));
  const usual = habits.get(commonest(all.map(({ family, habit }) => [nameOf(habit), family.members.length]))!)!;
  // In a validator's bundle the option only lets {0} be the field's name, as it is beside Spring.
  const optionsOf = (habit: Habit): CatalogOptions =>
    usual.rawWithoutArguments && !habit.rawWithoutArguments && habit.syntax !== 'bean-validation'
      ? { ...habit, rawWithoutArguments: false }
      : habit;
  const overrides: CatalogOverride[] = [...habits]
    .filter(([, habit]) => habit !== usual)
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([name, habit]) => ({ files: filesWhere((each) => nameOf(each.habit) === name), ...optionsOf(habit) }));

  const encodings = [...new Set(all.map(({ encoding }) => encoding?.name))];
  const [shared] = encodings.length === 1 ? encodings : [];
  for (const encoding of shared ? [] : encodings.filter((name) => name !== undefined)) {
    const files = filesWhere((each) => each.encoding?.name === encoding);
    const same = overrides.findIndex((override) => isDeepStrictEqual(override.files, files));
    if (same < 0) overrides.push({ files, encoding });
    else overrides[same] = { ...overrides[same]!, encoding };
  }
  return { ...usual, ...(shared && { encoding: shared }), ...(overrides.length > 0 && { overrides }) };
}
