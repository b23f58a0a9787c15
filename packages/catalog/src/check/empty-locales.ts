import { memoize } from '@x/base';
import { chainOf, tagOf } from '../find/chain.js';
import type { Family, Member } from '../find/families.js';
import { peekEntries } from '../find/peek.js';
import type { Settings } from '../options/options.js';
import type { Fault } from '../report/finding.js';
import { listOf } from '../report/wording.js';

/**
 * The locales on offer in which every key would be missing, while others have text. Those of the option `locales` are
 * told at the bundle's first file, and without it each is told at its own. `settings` are those of the bundle.
 */
export function findEmptyLocales(file: Member, isEmpty: boolean, family: Family, { locales }: Settings): Fault[] {
  const { members, fallbacks } = family;
  const own = isEmpty && file.suffix !== '' && !file.isMisspelt ? [tagOf(file.suffix)] : [];
  const offered = locales ?? own;
  if (fallbacks || offered.length === 0 || (locales && file.path !== members[0]!.path)) return [];

  const hasText = memoize((path: string) => peekEntries(path).size > 0);
  const empty = offered.filter((locale) => !chainOf(locale, members).findLast(({ path }) => hasText(path)));
  if (empty.length === 0 || !members.some(({ path }) => hasText(path))) return [];
  const message = `The bundle offers ${listOf(empty)}, but has no text at all for ${empty.length > 1 ? 'those' : 'that'}`;
  const otherwise = locales ? 'leave the locale out of locales' : 'remove this file';
  return [
    {
      rule: 'empty-locale',
      message,
      mend: `If the base file is in another folder, join them with classPath; else ${otherwise}`,
    },
  ];
}
