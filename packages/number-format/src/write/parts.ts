import { emitField } from '@x/base';
import type { Part, Sink } from '@x/format';

/** From the first visible character to the last. */
const WORDS = /[^\s\p{Cf}](?:[^]*[^\s\p{Cf}])?/u;

/** The words of a text as one part of a `type`. As in Intl, the spaces and bidi marks around them are literals. */
export function wordParts(text: string, type: string): Part[] {
  const match = WORDS.exec(text);
  if (!match) return [{ type: 'literal', value: text }];
  const [words] = match;
  return [
    { type: 'literal', value: text.slice(0, match.index) },
    { type, value: words },
    { type: 'literal', value: text.slice(match.index + words.length) },
  ];
}

export function writeAffix(parts: readonly Part[], sink: Sink): void {
  for (const { type, value } of parts) {
    if (type === 'literal') sink.text(value);
    else emitField(sink, type, value);
  }
}
