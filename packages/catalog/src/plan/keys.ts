import { baseOf } from '../check/family.js';
import { fileError } from '../disk/errors.js';
import { isWanted } from '../options/key-choice.js';
import type { Settings } from '../options/options.js';
import type { Layer, Text } from './layers.js';
import { type Signature, signatureOf } from './signatures.js';

/** A key that callers may use. */
export interface DeclaredKey {
  readonly key: string;
  /** The base file's, or else that of the first translation which has the key. */
  readonly text: Text;
  /** There is a base file, and it lacks the key. */
  readonly isOnlyTranslated: boolean;
  readonly signature: Signature;
  /** Whether a plain `{0}` has the code for a date. */
  readonly plainDates: boolean;
}

/** What a bundle can say about a key that one of its modules lacks. */
export interface Gaps {
  /** The option that left some keys out. */
  readonly leftOutBy: 'usedIn' | 'keys' | undefined;
  readonly onlyTranslated: readonly string[];
}

/**
 * Where there is a base file, a key that it lacks is a mistake, unless the project keeps going. With `usedIn` the keys
 * that no source uses yet are declared too, so that an editor can offer them.
 */
export function listDeclaredKeys(layers: readonly Layer[], settings: Settings): DeclaredKey[] {
  const base = baseOf(layers, settings);
  const owners = base && !settings.keepGoing ? [base] : [...(base ? [base] : []), ...layers];
  const firstTexts = new Map<string, Text>();
  for (const [key, text] of owners.flatMap(({ texts }) => [...texts])) {
    if (!firstTexts.has(key) && text.settings.declaresKey(key)) firstTexts.set(key, text);
  }
  return [...firstTexts].map(([key, text]) => {
    const inBase = base?.texts.get(key);
    const texts = layers.map((layer) => layer.texts.get(key)).filter((each) => each !== undefined);
    const plainDates = texts.every((each) => each.settings.plainDates);
    return { key, text, isOnlyTranslated: !!base && !inBase, signature: signatureOf(inBase, texts), plainDates };
  });
}

/** The keys that are compiled. It asks the sources anew each time. */
export function listChosenKeys(layers: readonly Layer[]): string[] {
  const keys = new Set<string>();
  for (const { texts } of layers) for (const [key, { settings }] of texts) if (settings.includesKey(key)) keys.add(key);
  return [...keys];
}

export function findGaps(layers: readonly Layer[], settings: Settings): Gaps {
  const base = baseOf(layers, settings);
  const chosen = new Set(listChosenKeys(layers));
  const hasLeftOut = layers.some(({ texts }) => [...texts.keys()].some((key) => !chosen.has(key)));
  const option = settings.usedIn ? 'usedIn' : 'keys';
  return {
    leftOutBy: hasLeftOut ? option : undefined,
    onlyTranslated: base && settings.keepGoing ? [...chosen].filter((key) => !base.texts.has(key)) : [],
  };
}

/**
 * The codes of a message source arrive at run time, and one that is missing falls back to a default in silence. Which
 * bundle serves it we cannot see, so it is enough that the project names some keys.
 */
export function checkMessageSource({ usedIn, sources, root }: Settings, project: Settings): void {
  const all = [project.options, ...project.overrides.map(({ options }) => options)];
  if (!usedIn || all.some(({ keys = [] }) => keys.some(isWanted))) return;
  const place = sources.usageOf(usedIn, root).findMessageSource();
  if (place === undefined) return;
  const cause = 'createMessageSource gets its codes at run time, so usedIn cannot find them';
  const mend = 'List them in the option keys, as in "keys": ["NotBlank*", "error.*"], or keep all with ["*"]';
  throw fileError('UNLISTED_CODES', `${place}: ${cause}. ${mend}`);
}
