import { type EnumMethods, enumOf } from '@x/base';
import type { Writer } from '@x/format';
import { readRbnf } from './data.js';

/** Where a text will stand, which decides whether it begins with a capital: the like-named constants of ICU's enum. */
export type DisplayContext =
  | 'CAPITALIZATION_NONE'
  | 'CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE'
  | 'CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE'
  | 'CAPITALIZATION_FOR_UI_LIST_OR_MENU'
  | 'CAPITALIZATION_FOR_STANDALONE';

export const DisplayContext: { readonly [Context in DisplayContext]: Context } & EnumMethods<DisplayContext> =
  /* @__PURE__ */ enumOf({
    CAPITALIZATION_NONE: 'CAPITALIZATION_NONE',
    CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE: 'CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE',
    CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE: 'CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE',
    CAPITALIZATION_FOR_UI_LIST_OR_MENU: 'CAPITALIZATION_FOR_UI_LIST_OR_MENU',
    CAPITALIZATION_FOR_STANDALONE: 'CAPITALIZATION_FOR_STANDALONE',
  });

/** `write`, with a capital first letter if the context calls for one in this locale. `tag` is a resolved tag. */
export function inContext<Value>(write: Writer<Value>, context: DisplayContext, tag: string): Writer<Value> {
  if (!needsCapital(context, tag)) return write;
  return (value, sink) => {
    let isAtStart = true;
    write(value, {
      text(text) {
        sink.text(isAtStart ? capitalize(text, tag) : text);
        isAtStart &&= text === '';
      },
      open: (type, detail) => sink.open(type, detail),
      close: () => sink.close(),
    });
  };
}

function needsCapital(context: DisplayContext, tag: string): boolean {
  const { capitalizedIn = [] } = readRbnf(tag);
  if (context === 'CAPITALIZATION_FOR_UI_LIST_OR_MENU') return capitalizedIn.includes('menu');
  if (context === 'CAPITALIZATION_FOR_STANDALONE') return capitalizedIn.includes('standalone');
  return context === 'CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE';
}

/** Georgian has capitals but never begins a word with one, which the property knows. Turkic `i` becomes `İ`. */
function capitalize(text: string, tag: string): string {
  const isTurkic = /^(tr|az)\b/.test(tag);
  return text.replace(/^\p{Changes_When_Titlecased}/u, (letter) => letter.toLocaleUpperCase(isTurkic ? 'tr' : 'en'));
}
