import { baseOf, checkFamily } from '../check/family.js';
import type { CheckedFile } from '../check/file.js';
import { chainOf } from '../find/chain.js';
import type { Family, Member } from '../find/families.js';
import type { Settings } from '../options/options.js';
import { settingsForBundle } from '../options/overrides.js';
import { type Message, readLeniently, syntaxOf } from '../read/message.js';
import { limitedForFile } from '../syntax/bean-validation/references.js';
import { judgeFile, type Verdict } from './verdict.js';

/** The value of one key in one file. */
export interface Text {
  readonly raw: string;
  readonly file: { readonly path: string; readonly text: string };
  /** Where its entry starts in the file's text. */
  readonly start: number;
  /** Those of its file. */
  readonly settings: Settings;
  /** A string is printed as it is. Absent if Java refuses the pattern. */
  readonly message: Message | string | undefined;
  /** It has an error, so it says nothing about the arguments that callers pass. */
  readonly isFaulty: boolean;
}

export interface UsableText extends Text {
  readonly message: Message | string;
}

/** What the files of one suffix hold, whether or not `keys` asks for it: one message may refer to another. */
export interface Layer extends Member {
  readonly texts: ReadonlyMap<string, Text>;
}

/** Reads and checks a family. A file that Java would pass over gives a verdict and no layer. */
export function readLayers(family: Family, settings: Settings): { layers: Layer[]; verdicts: Verdict[] } {
  const { layers, verdicts } = readOwnLayers(family, settings);
  if (!family.fallbacks) return { layers, verdicts };
  // Their faults are reported with their own bundles.
  const others = family.fallbacks.map((fallback) => readOwnLayers(fallback, settings).layers);
  return { layers: withFallbacks([layers, ...others]), verdicts };
}

/** Wicket tries every locale of a style before it tries the next bundle. So each layer gets all that its locale sees. */
function withFallbacks(bundles: readonly (readonly Layer[])[]): Layer[] {
  const bySuffix = new Map(bundles.toReversed().flatMap((layers) => layers.map((layer) => [layer.suffix, layer])));
  return [...bySuffix].map(([suffix, layer]) => {
    return { ...layer, texts: mergeLayers(bundles.flatMap((layers) => chainOf(suffix, layers))) };
  });
}

function readOwnLayers(family: Family, settings: Settings): { layers: Layer[]; verdicts: Verdict[] } {
  const layers = new Map<string, Layer>();
  const verdicts: Verdict[] = [];
  const files = [...checkFamily(family, settings, { errorsOnly: true })];
  const base = baseOf(files, settingsForBundle(family, settings));
  for (const file of files) {
    const lenient = readFaultyPatterns(file, base);
    const messageOf = (key: string): Text['message'] => (lenient.has(key) ? lenient.get(key) : file.messages.get(key));
    const verdict = judgeFile(file, (key) => messageOf(key) === undefined);
    verdicts.push(verdict);
    if (verdict.isLeftOut) continue;

    const { path, baseName, suffix, isMisspelt } = file;
    const texts = new Map<string, Text>();
    const source = { path, text: file.text };
    for (const [key, { value, start }] of file.entries) {
      texts.set(key, {
        raw: value,
        file: source,
        start,
        settings: file.settings,
        message: messageOf(key),
        isFaulty: verdict.faultyKeys.has(key),
      });
    }
    // Of two files with one suffix, the first wins.
    for (const [key, text] of layers.get(suffix)?.texts ?? []) texts.set(key, text);
    layers.set(suffix, { path, baseName, suffix, isMisspelt, texts });
  }
  return { layers: [...layers.values()], verdicts };
}

/** The text of each key for a chain of layers, the nearest first. One that Java refuses gives way to its parent's. */
export function mergeLayers(chain: readonly Layer[]): Map<string, UsableText> {
  const merged = new Map<string, UsableText>();
  for (const { texts } of chain.toReversed()) {
    for (const [key, text] of texts) {
      if (isUsable(text)) merged.set(key, text);
      else if (!merged.has(key)) merged.set(key, { ...text, message: text.raw });
    }
  }
  return merged;
}

function isUsable(text: Text): text is UsableText {
  return text.message !== undefined;
}

/** What Java makes of each pattern that the checker finds invalid. */
function readFaultyPatterns(file: CheckedFile, base: CheckedFile | undefined): Map<string, Message | undefined> {
  const { faults, entries, settings } = file;
  const lookUp = limitedForFile(
    (key) => (entries.get(key) ?? base?.entries.get(key))?.value,
    file.text.length + (base?.text.length ?? 0),
  );
  const keys = faults.flatMap(({ rule, keys = [] }) => (rule === 'invalid-pattern' ? keys : []));
  const read = (key: string): Message | undefined => {
    const { value } = entries.get(key)!;
    const syntax = syntaxOf(value, base?.entries.get(key)?.value, settings, { baseName: file.baseName, key });
    return readLeniently(value, { ...settings, syntax }, lookUp);
  };
  return new Map(keys.map((key) => [key, read(key)]));
}
