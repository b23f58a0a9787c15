import { RuleBasedCollator } from '@x/collator/rules';
import { drawInputs, type Job } from '../job.js';

const STRING_COUNT = 100_000;

/** Rules in the manner of a JVM's, which are not ours to ship: ignorable spaces and accents, and then the letters. */
function rulesFor(alphabet: string): string {
  const letters = [...alphabet].map((letter) => `< ${letter}, ${letter.toUpperCase()}`);
  return `; ' ' ; '-' ; \u0301 ; \u0300 ; \u0302 ; \u0308 ; \u0327 ${letters.join(' ')}`;
}

/** Names of two words, from a stock of a thousand, so that many begin alike as those in a real list do. */
function drawNames(letters: string): string[] {
  const words = drawInputs((random) => {
    const word = Array.from({ length: 3 + random() * 8 }, () => letters[Math.floor(random() * letters.length)]).join(
      '',
    );
    return word.charAt(0).toUpperCase() + word.slice(1);
  });
  const rows = drawInputs((random) => {
    const word = (): string => words[Math.floor(random() * words.length)]!;
    return Array.from({ length: STRING_COUNT / words.length }, () => [word(), word()].join(' '));
  });
  return rows.flat();
}

function sorting(script: string, locale: string, alphabet: string, accented = ''): Job {
  const names = drawNames(alphabet + accented);
  const collator = new RuleBasedCollator(rulesFor(alphabet));
  // What a JVM's Collator.getInstance has.
  collator.setDecomposition(RuleBasedCollator.NO_DECOMPOSITION);
  const intl = new Intl.Collator(locale);
  return {
    name: `\`RuleBasedCollator\`, sorting 100,000 names in ${script}`,
    target: 1,
    count: 1,
    ours: () => names.toSorted(collator.compare)[0]!,
    peer: { name: 'Intl.Collator', run: () => names.toSorted(intl.compare)[0]! },
  };
}

const LATIN = 'abcdefghijklmnopqrstuvwxyz';

const jobs: Job[] = [
  sorting('ASCII', 'en', LATIN),
  sorting('Latin letters with accents', 'fr', LATIN, 'éèàç'),
  sorting('Cyrillic', 'ru', 'абвгдежзиклмнопрстуфхцчшщыэюя'),
];

export default jobs;
