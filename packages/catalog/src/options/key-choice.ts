import { nameMatcherOf } from './globs.js';

type KeyTest = (key: string) => boolean;

/**
 * `['login.*', '!login.debug']` takes the keys below `login` but one, and with only `!` patterns all others are taken.
 * With `isUsed`, the keys in use are taken besides those that match, and no others.
 */
export function keyChoiceOf(patterns: readonly string[], isUsed: KeyTest | undefined): KeyTest {
  const wanted = patterns.filter(isWanted);
  const matchesWanted = nameMatcherOf(wanted);
  const matchesUnwanted = nameMatcherOf(patterns.filter((each) => !isWanted(each)).map((each) => each.slice(1)));
  const isTakenAnyway = isUsed ?? ((): boolean => wanted.length === 0);
  return (key) => (matchesWanted(key) || isTakenAnyway(key)) && !matchesUnwanted(key);
}

export function isWanted(pattern: string): boolean {
  return !pattern.startsWith('!');
}
