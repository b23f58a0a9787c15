// What a tool leaves of the letters that it could not write: question marks, or the escapes themselves.
import type { Fault } from '../report/finding.js';
import { quote } from '../report/wording.js';

/** Where a word starts, or inside one. After a word they are emphasis, and before `id=` one starts a URL's query. */
const QUESTION_MARKS = /(?<![\p{L}\p{N}\p{Pe}\p{Pf}?!'"])\?{2}|\p{L}\?{2,9}\p{L}/u;
const ONE_IN_WORD = /(?<=\p{L})\?(?=\p{Ll}{1,40}(?![\w=]))/u;
const URL_OR_CODE = /:\/\/|[=<]|\\/;

const ESCAPE = /\\u[\dA-Fa-f]{4}/;
/** Not one of a regular expression's class, such as `[\u4e00-\u9fa5]`, nor one of ASCII, which no tool writes. */
const ESCAPED_LETTER = /(?<![[-])\\u(?!00[0-7])([\dA-Fa-f]{4})(?!-\\u|\])/;

/** For a translation. `original` is the text that it translates, which is its key where there is no other. */
export function checkQuestionMarks(text: string, original: string): Fault[] {
  if (!text.includes('?') || original.includes('??')) return [];
  const isPlainProse = !original.includes('?') && !URL_OR_CODE.test(text);
  const found = QUESTION_MARKS.exec(text) ?? (isPlainProse ? ONE_IN_WORD.exec(text) : null);
  if (!found) return [];
  const message = 'Question marks stand where a conversion lost letters';
  return [
    {
      rule: 'garbled-text',
      message,
      mend: 'Type the text again, and save the file as UTF-8',
      offset: text.indexOf('?', found.index),
    },
  ];
}

/** `original` is absent for a base text. One that shows an escape itself is about escapes. */
export function checkDoubledEscapes(text: string, original: string | undefined): Fault[] {
  const found = text.includes('\\u') && !ESCAPE.test(original ?? '') ? ESCAPED_LETTER.exec(text) : null;
  if (!found) return [];
  const letter = String.fromCharCode(parseInt(found[1]!, 16));
  const mend = `Write ${/\p{L}|\p{P}/u.test(letter) ? quote(letter) : 'the character'}, or in a .properties file one backslash`;
  return [
    { rule: 'doubled-escape', message: `${found[0]} is printed as these six characters`, mend, offset: found.index },
  ];
}
