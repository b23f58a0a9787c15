// Builds nodes from results. Text only ever becomes a text node or an attribute's value, never HTML.
import type { Part } from '@x/format';
import type { Locale } from '@x/locale';
import type { MessagePart } from '@x/message-format';
import type { Fault, LocaleResult } from './evaluate.js';

/** The `tone-N` classes of style.css. */
const TONES = 10;

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children) node.append(child);
  return node;
}

/** The reason, below the text with a caret under the place. */
export function renderFault({ message, code, place }: Fault): HTMLElement {
  const fault = element('div', 'fault');
  if (place) {
    const [source, offset] = place;
    const [character = ''] = source.slice(offset, offset + 2);
    const caret = element('mark', 'caret', character.trim() || '\xa0');
    const rest = source.slice(character === '\n' ? offset : offset + character.length);
    fault.append(element('pre', '', source.slice(0, offset), caret, rest));
  }
  const where = place ? element('span', 'unseen', ` At character ${place[1] + 1}.`) : '';
  fault.append(element('p', '', message, where, ' ', code ? element('code', '', code) : ''));
  return fault;
}

/** The types of the fields in use. A type's place decides its colour, so that neighbours differ. */
export function fieldTypes(results: readonly LocaleResult[]): string[] {
  const parts = results.flatMap(({ formatted }) => formatted.flatMap((each) => ('value' in each ? each.value : [])));
  return [...new Set(parts.map(({ type }) => type))].filter((type) => type !== 'literal');
}

export function renderLegend(types: readonly string[]): HTMLElement[] {
  return types.map((type) => element('li', '', renderPart({ type, value: type }, types)));
}

export function renderResult(result: LocaleResult, types: readonly string[], isMessage: boolean): HTMLElement {
  const { locale, formatted, parsed } = result;
  const tag = locale.toLanguageTag();
  const heading = element('h3', '', locale.getDisplayName('en'), ' ', element('code', '', tag));
  const outputs = formatted.map((outcome) => {
    if ('fault' in outcome) return renderFault(outcome.fault);
    const output = element('p', 'output');
    for (const run of byArgument(outcome.value)) output.append(renderRun(run, types));
    return Object.assign(output, { lang: tag, dir: isMessage ? 'auto' : directionOf(locale) });
  });
  const card = element('li', 'card', heading, ...outputs);
  if (parsed) {
    const result = 'fault' in parsed ? renderFault(parsed.fault) : element('samp', '', parsed.value);
    card.append(element('div', 'parsed', element('h4', '', 'Parsed'), result));
  }
  return card;
}

function byArgument(parts: readonly MessagePart[]): MessagePart[][] {
  const runs: MessagePart[][] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    if (run && run[0]!.argument === part.argument) run.push(part);
    else runs.push([part]);
  }
  return runs;
}

/** An argument is isolated, so that an Arabic date keeps its order in an English sentence. */
function renderRun(run: readonly MessagePart[], types: readonly string[]): HTMLElement {
  const node = element(run[0]!.argument === undefined ? 'span' : 'bdi', '');
  // Beside an argument's fields, its other text is only their punctuation.
  for (const part of run)
    node.append(run.length > 1 && part.type === 'argument' ? part.value : renderPart(part, types));
  return node;
}

function renderPart({ type, value }: Part, types: readonly string[]): Node | string {
  if (type === 'literal') return value;
  return Object.assign(element('span', `field tone-${types.indexOf(type) % TONES}`, value), { title: type });
}

/** From the locale's name for itself, as not every browser's Intl.Locale tells the direction. */
function directionOf(locale: Locale): string {
  const rightToLeft = /^[\p{sc=Arab}\p{sc=Hebr}\p{sc=Thaa}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Adlm}]/u;
  return rightToLeft.test(locale.getDisplayLanguage(locale)) ? 'rtl' : 'ltr';
}
