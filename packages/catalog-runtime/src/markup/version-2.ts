// Version 2 of the compiled format wrote each step into the text of a message's markup, between a pair of NUL. With |
// for NUL, `<b title="{0}">it</b>` was `|<b||@title|{0}|>|it|>|`.
//
// Its compiler let no other NUL into those texts. So they are split, once, and nothing else is: not the text of a
// message without markup, nor what a placeholder or an expression gives at run time.
import { CLOSE, type MarkupStep, type OpeningStep } from '../model/markup.js';

const OPENINGS: Readonly<Record<string, OpeningStep['open']>> = {
  '<': 'element',
  '@': 'attribute',
  '!': 'tag-or-element',
  '?': 'tag-or-text',
};

export function splitSteps(text: string): (string | MarkupStep)[] {
  return text.split('\0').map((piece, index) => (index % 2 === 0 ? piece : readStep(piece)));
}

function readStep(written: string): MarkupStep {
  const open = OPENINGS[written.charAt(0)];
  return open ? { open, name: written.slice(1) } : CLOSE;
}
