// A bundle of 790 keys in 15 locales, in no library's format. The page uses the first ten.
import { TEXTS } from './texts.js';

/** In a text, `{0}` and `{1}` stand for a name, a count, or an amount and a date. */
export type Message =
  | { readonly key: string; readonly kind: 'text' | 'name' | 'due'; readonly text: string }
  | {
      readonly key: string;
      readonly kind: 'choice';
      readonly none: string;
      readonly one: string;
      readonly more: string;
    };

export const BASE_LOCALE = 'en';
export const LOCALES: readonly string[] = Object.keys(TEXTS);

const KEY_COUNT = 790;
const TEXT_KEYS = ['page_title', 'page_search', 'page_save', 'page_cancel', 'page_sign_out', 'page_failure'];

export function listMessages(locale: string): Message[] {
  const texts = TEXTS[locale]!.split('|');
  const [welcome = '', remove = '', none = '', one = '', more = '', due = ''] = texts.slice(TEXT_KEYS.length);
  const used: Message[] = [
    ...TEXT_KEYS.map((key, index) => ({ key, kind: 'text' as const, text: texts[index]! })),
    { key: 'page_welcome', kind: 'name', text: welcome },
    { key: 'page_remove', kind: 'name', text: remove },
    { key: 'page_items', kind: 'choice', none, one, more },
    { key: 'page_due', kind: 'due', text: due },
  ];
  // Each of the others is a used one with a number after it, so the bundle has all kinds in the same shares.
  const unused = Array.from({ length: KEY_COUNT - used.length }, (_, index): Message => {
    const model = used[index % used.length]!;
    const key = `other_${index}`;
    return model.kind === 'choice'
      ? { ...model, key, more: `${model.more} (${index})` }
      : { ...model, key, text: `${model.text} (${index})` };
  });
  return [...used, ...unused];
}

/** `text` with a library's own spelling of each argument. */
export function fill(text: string, ...args: readonly string[]): string {
  return text.replace(/\{(\d)}/g, (_, index: string) => args[Number(index)]!);
}
