// Gives each text of the rules its collation elements.
import { checkLimit } from '@x/base';
import { arrangeRules, type Entry } from './arrange.js';
import { END, primaryOf } from './element.js';

export type Elements = readonly number[];

/** Several characters that sort as one, as `ch` does in Czech. */
export interface Contraction {
  readonly text: string;
  readonly elements: Elements;
}

/** The element that stands before the code units of a character that the rules do not have. */
const UNMAPPED = 0x7fff_0000;
/** Java numbers the texts that have several elements from here, so weights must stay below it. */
const FIRST_EXPANSION = 0x7e00_0000;
const HANGUL_SYLLABLE = /[\uac00-\ud7a3]/;

/** Rule text, ready to look characters up in. Collators of the same rules can share one. */
export class CollationTable {
  readonly rules: string;
  /** The modifier `@`: of two differences in accents, the later decides. */
  isFrench = false;
  /** The modifier `!`: a Thai or Lao vowel that is written before its consonant sorts after it. */
  swapsVowels = false;
  /** How many secondary and tertiary differences there are among the ignorable characters. */
  readonly ignorableSteps = { ';': 0, ',': 0 };

  /** By text, of one character or several. */
  readonly #elements = new Map<string, Elements>();
  /** By text: the one element that stands for it inside another's expansion. */
  readonly #references = new Map<string, number>();
  /** By first character, the longest first. */
  readonly #contractions = new Map<string, Contraction[]>();
  readonly #contractionEdges = new Set<string>();
  #longestExpansions: Map<number, number> | undefined;

  constructor(rules: string) {
    this.rules = rules;
    const weighed = this.#weigh(arrangeRules(rules));
    let expansionCount = 0;
    for (const { text, extension, weight } of weighed) {
      // Java quirk: inside an expansion, a text with an expansion of its own counts as its serial number.
      this.#references.set(text, extension ? FIRST_EXPANSION + expansionCount : weight);
      if (extension) expansionCount++;
    }
    for (const { text, extension, weight } of weighed) {
      // Java quirk: in an extension, a character that the rules lack is an element of its own code.
      const rest = [...extension].map((char) => this.#references.get(char) ?? char.codePointAt(0)! & 0xffff);
      this.#elements.set(text, [weight, ...rest]);
    }
    for (const [text, elements] of this.#elements) this.#indexContraction({ text, elements });
    for (const list of this.#contractions.values()) list.sort((one, other) => other.text.length - one.text.length);
  }

  /** The contractions that begin with a character. */
  contractionsOf(char: string): readonly Contraction[] | undefined {
    return this.#contractions.get(char);
  }

  /** Whether the rules give a character a place, by itself or as the composed form of others. */
  has(char: string): boolean {
    return this.#lookUp(char) !== undefined;
  }

  /** The elements of one character where it is in no contraction. Those that the rules lack sort last, by code. */
  elementsOf(char: string): Elements {
    return this.#lookUp(char) ?? unmappedElements(char);
  }

  /** The most elements of any one text whose last is `element`. */
  longestExpansionTo(element: number): number {
    this.#longestExpansions ??= this.#measureExpansions();
    return this.#longestExpansions.get(element) ?? 1;
  }

  #weigh(entries: readonly Entry[]): (Entry & { weight: number })[] {
    let weight = 0;
    return entries.map((entry) => {
      const { relation } = entry;
      if (relation === '<') weight = (weight & ~0xffff) + 0x1_0000;
      else if (relation === ';') weight = (weight & ~0xff) + 0x100;
      else if (relation === ',') weight += 1;
      checkLimit('TOO_MANY_COLLATION_RULES', 'Count of letters', primaryOf(weight), primaryOf(FIRST_EXPANSION) - 1);
      if (primaryOf(weight) === 0 && (relation === ';' || relation === ',')) this.ignorableSteps[relation]++;
      return { ...entry, text: this.#takeModifier(entry.text), weight };
    });
  }

  #takeModifier(text: string): string {
    const modifier = text.length > 1 ? text.at(-1) : undefined;
    if (modifier === '@') this.isFrench = true;
    else if (modifier === '!') this.swapsVowels = true;
    else return text;
    return text.slice(0, -1);
  }

  #indexContraction(contraction: Contraction): void {
    const [first, ...rest] = [...contraction.text] as [string, ...string[]];
    if (rest.length === 0) return;
    if (!this.#contractions.has(first)) this.#contractions.set(first, []);
    this.#contractions.get(first)!.push(contraction);
    this.#contractionEdges.add(first).add(rest.at(-1)!);
  }

  #lookUp(char: string): Elements | undefined {
    // Java quirk: a character that the rules have only at either end of a contraction has the element that ends a
    // text. At the lower strengths, that reads as the highest letter.
    return this.#elements.get(char) ?? (this.#contractionEdges.has(char) ? [END] : this.#composed(char));
  }

  /** `é` has the elements of `e` and the acute, if the rules have those. Java composes only from the basic plane. */
  #composed(char: string): Elements | undefined {
    const decomposed = char.normalize('NFD');
    if (decomposed === char || HANGUL_SYLLABLE.test(char)) return undefined;
    const parts = decomposed.split('').map((unit) => this.#references.get(unit));
    return this.#elements.get(decomposed) ?? (parts.every((part) => part !== undefined) ? parts : undefined);
  }

  #measureExpansions(): Map<number, number> {
    const longest = new Map<number, number>();
    const measure = (elements: Elements | undefined): void => {
      const last = elements?.at(-1);
      if (last !== undefined) longest.set(last, Math.max(elements!.length, longest.get(last) ?? 1));
    };
    this.#elements.forEach(measure);
    for (const char of composedLetters()) measure(this.#composed(char));
    return longest;
  }
}

function unmappedElements(char: string): Elements {
  const codes = char.split('').map((unit) => unit.charCodeAt(0) << 16);
  return [UNMAPPED, ...codes.filter((code) => code !== 0)];
}

let composed: readonly string[] | undefined;

/** The characters of the basic plane, Hangul aside, that decompose into several. */
function composedLetters(): readonly string[] {
  const isComposed = (char: string): boolean => !HANGUL_SYLLABLE.test(char) && char.normalize('NFD').length > 1;
  return (composed ??= Array.from({ length: 0x1_0000 }, (_, code) => String.fromCharCode(code)).filter(isComposed));
}
