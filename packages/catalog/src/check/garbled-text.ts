import { decode } from '@x/resource-bundle/internal';
import type { Fault } from '../report/finding.js';
import { quote } from '../report/wording.js';

// What the bytes of UTF-8 look like when they are read as Latin-1 or Windows-1252.
const TAIL = '[\\x80-\\xBF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]';
const SEQUENCES = /* @__PURE__ */ new RegExp(`(?:[Â-ß]${TAIL}|[à-ï]${TAIL}{2}|[ð-ô]${TAIL}{3}){1,20}`, 'g');
const SUSPECT = /* @__PURE__ */ new RegExp(`[Â-ô]${TAIL}|\\uFFFD`);

let windows1252: string | undefined;

/** Signs that a text went through the wrong encoding on its way into the file. */
export function checkGarbledText(text: string): Fault[] {
  if (!SUSPECT.test(text)) return [];
  const lost = text.search(/\uFFFD|ï¿½/);
  if (lost >= 0) {
    const message = 'A replacement character stands where a conversion lost a letter';
    return [{ rule: 'garbled-text', message, mend: 'Type the letter again', offset: lost }];
  }
  for (const { 0: run, index } of text.matchAll(SEQUENCES)) {
    const original = undoDecoding(run);
    if (original.includes('\uFFFD') || !isTelling(run, original, text.charAt(index + run.length))) continue;
    const message = `${quote(run)} is UTF-8 that was decoded twice`;
    return [{ rule: 'garbled-text', message, mend: `Write ${quote(original)}`, offset: index }];
  }
  return [];
}

/** One sequence alone may be honest text: `ß“` in German, `é »` in French, `Úš` in Czech, `PÅ”` in Swedish. */
function isTelling(run: string, original: string, next: string): boolean {
  if ([...original].length > 1 || /^(â€|â‚¬|ðŸ)|[\x80-\x9F]/.test(run)) return true;
  return /^[ÂÃÄÅ]/.test(run) && (!/[”“’»…\xA0]$/.test(run) || /^[ÂÃ]\xA0|^Â/.test(run) || /\p{L}/u.test(next));
}

function undoDecoding(run: string): string {
  const everyByte = (): Uint8Array => Uint8Array.from({ length: 256 }, (_, byte) => byte);
  windows1252 ??= decode(everyByte(), { encoding: 'windows-1252' }).text;
  const table = windows1252;
  const bytes = Uint8Array.from(run, (char) => (char <= '\xFF' ? char.charCodeAt(0) : table.indexOf(char)));
  return new TextDecoder().decode(bytes);
}
