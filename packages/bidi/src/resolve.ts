// Gets Java's levels from the library, which knows neither embeddings given as numbers nor surrogate pairs.
import { directionsIn } from './directions.js';
import { resolveFirstStrong } from './first-strong.js';
import { type Character, isBlank, type Layout, oneWay, REMOVED } from './layout.js';
import { type BidiClass, classOf, levelsOf } from './library.js';

/** The paragraph level, or with `isDefault` the level of a paragraph that has no letter to tell its direction. */
export interface Base {
  readonly level: 0 | 1;
  readonly isDefault: boolean;
}

/** For each class that occurs past the basic plane, a character in it that has that class. */
const STAND_INS: Partial<Record<BidiClass, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '%',
  NSM: '\u0300',
  ON: '!',
};
/** By the parity of the level that they open. */
const EMBEDDINGS = ['\u202a', '\u202b'];
const POP = '\u202c';

/** `embeddings` has a level for each UTF-16 unit. With it, the text's own embedding controls have no effect. */
export function resolveLayout(text: string, base: Base, embeddings?: readonly number[]): Layout {
  const levels: number[] = [];
  const classes: BidiClass[] = [];
  const paragraphLevels: number[] = [];
  const directions = new Set<number>();
  const paragraphs = paragraphsOf(text, embeddings);
  // Java counts embeddings, and the separator of any paragraph, as neutrals of the whole text.
  const hasOuterNeutral = embeddings !== undefined || paragraphs.length > 1;
  for (const characters of paragraphs) {
    const { paragraph, firstStrongLevel } = resolveFirstStrong(characters);
    const level = base.isDefault ? (firstStrongLevel ?? base.level) : base.level;
    const resolved = resolveParagraph(paragraph, level);
    paragraph.forEach(({ text: char, bidiClass }, index) => {
      for (let unit = 0; unit < char.length; unit++) {
        levels.push(resolved[index]!);
        classes.push(bidiClass);
        paragraphLevels.push(level);
      }
    });
    for (const direction of directionsIn(paragraph, level, hasOuterNeutral)) directions.add(direction);
  }
  const layout = { baseLevel: paragraphLevels[0] ?? base.level, levels, classes, paragraphLevels };
  return directions.size > 1 ? { ...layout, isMixed: true } : oneWay(layout);
}

/** Each ends with its separator, and a CR with the LF after it is one separator. */
function paragraphsOf(text: string, embeddings: readonly number[] | undefined): Character[][] {
  const paragraphs: Character[][] = [[]];
  let offset = 0;
  for (const char of text) {
    const ownClass = classOf(char);
    const bidiClass = embeddings && REMOVED.includes(ownClass) ? 'BN' : ownClass;
    paragraphs.at(-1)!.push({ text: char, bidiClass, embedding: embeddings?.[offset] ?? 0 });
    if (bidiClass === 'B' && !text.startsWith('\r\n', offset)) paragraphs.push([]);
    offset += char.length;
  }
  return paragraphs.filter((paragraph) => paragraph.length > 0);
}

/** The level of each character. */
function resolveParagraph(paragraph: readonly Character[], paragraphLevel: number): number[] {
  let spelled = '';
  let open = paragraphLevel;
  const levelOf = ({ embedding }: Character): number => Math.abs(embedding) || paragraphLevel;
  const firstKept = paragraph.find(({ bidiClass }) => bidiClass !== 'BN');
  const places = paragraph.map((character, index) => {
    const level = levelOf(character);
    // In Java a removed character that starts the paragraph is a run of its own, if its level is not that of the next.
    const isOwnRun = index === 0 && firstKept !== undefined && level !== levelOf(firstKept);
    if (character.bidiClass === 'B' || (character.bidiClass === 'BN' && !isOwnRun)) return undefined;
    // The caller's levels become the controls that lead to them, one level at a time.
    for (; open > level; open--) spelled += POP;
    for (; open < level; open++) spelled += EMBEDDINGS[(open + 1) % 2]!;
    spelled += standInFor(character);
    return spelled.length - 1;
  });
  const found = levelsOf(spelled, paragraphLevel);

  // Rule L1, which sees through overrides. As in Java, a character that X9 removes has the level of the next.
  const levels = new Array<number>(paragraph.length);
  let isBeforeSeparator = true;
  for (let index = paragraph.length - 1; index >= 0; index--) {
    const { bidiClass } = paragraph[index]!;
    isBeforeSeparator = bidiClass === 'S' || (isBeforeSeparator && isBlank(bidiClass));
    if (isBeforeSeparator) levels[index] = paragraphLevel;
    else levels[index] = REMOVED.includes(bidiClass) ? levels[index + 1]! : found[places[index]!]!;
  }
  return levels;
}

function standInFor({ text, bidiClass, embedding }: Character): string {
  if (embedding < 0) return STAND_INS[embedding % 2 === 0 ? 'L' : 'R']!;
  if (bidiClass === 'BN') return STAND_INS.ON!;
  return text.length > 1 ? STAND_INS[bidiClass]! : text;
}
