import { publicSets } from '../rules/find-set.js';
import type { RuleBook } from '../rules/model.js';
import { foldedWordsOf, type WordMatcher } from './words.js';

/** The words that are a number by themselves in some set of the book, as `foldedWordsOf` gives them. */
export function vocabularyOf(book: RuleBook): ReadonlySet<string> {
  const bodies = publicSets(book).flatMap(({ normalRules }) => normalRules.map(({ pieces }) => pieces));
  const texts = bodies.map(([first, ...rest]) => (first?.type === 'text' && rest.length === 0 ? first.text : ''));
  return new Set(
    texts
      .map(foldedWordsOf)
      .filter((words) => words.length === 1)
      .flat(),
  );
}

/**
 * Lets no space cut one number word into two others. Spanish "dos cientos" is a way to spell "doscientos", but
 * "un décimo" is a tenth, and not "undécimo".
 */
export function keepingWordsWhole(matcher: WordMatcher, vocabulary: ReadonlySet<string>): WordMatcher {
  const isCut = (words: string, typed: string): boolean => {
    const parts = foldedWordsOf(typed);
    return parts.slice(1).some((second, index) => {
      const joined = parts[index] + second;
      return (
        [parts[index]!, second, joined].every((word) => vocabulary.has(word)) && foldedWordsOf(words).includes(joined)
      );
    });
  };
  return {
    ...matcher,
    match(words, index, isSign) {
      const end = matcher.match(words, index, isSign);
      return end > index && isCut(words, matcher.text.slice(index, end)) ? -1 : end;
    },
  };
}
