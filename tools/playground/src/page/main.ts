import { TimeZone } from '@x/date-format';
import { evaluate } from './evaluate.js';
import { type Kind, type KindName, KINDS } from './kinds.js';
import { element, fieldTypes, renderFault, renderLegend, renderResult } from './render.js';
import { readState, type State, toFragment } from './state.js';

/** Safari refuses a page that rewrites its URL at every key. */
const URL_DELAY_MS = 250;

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const form = byId('inputs') as HTMLFormElement;
const control = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

/** What was typed under each kind, so that looking at another loses nothing. */
const drafts = new Map<KindName, Kind['example']>();
let urlTimer: number | undefined;

function fill(fields: Partial<State>): void {
  for (const [name, value] of Object.entries(fields)) control(name).value = value;
}

function show(): State {
  const state = readState(new URLSearchParams([...new FormData(form)] as string[][]));
  const { pattern, values, text } = state;
  drafts.set(state.kind, { pattern, values, text });
  const kind: Kind = KINDS[state.kind];
  byId('values-hint').textContent = kind.valuesHint;
  byId('zone-field').hidden = !kind.usesZone;

  const evaluation = evaluate(state);
  for (const field of ['pattern', 'values', 'locales', 'zone']) {
    const faults = 'fault' in evaluation && evaluation.field === field ? [renderFault(evaluation.fault)] : [];
    byId(`${field}-fault`).replaceChildren(...faults);
    control(field).ariaInvalid = `${faults.length > 0}`;
  }
  // While a field is at fault the last results stay, dimmed, so that the page does not jump at each key.
  byId('results').classList.toggle('stale', 'fault' in evaluation);
  if ('results' in evaluation) {
    const types = fieldTypes(evaluation.results);
    byId('legend').replaceChildren(...renderLegend(types));
    byId('cards').replaceChildren(...evaluation.results.map((result) => renderResult(result, types, kind.isMessage)));
  }
  return state;
}

function openUrl(): void {
  clearTimeout(urlTimer);
  fill(readState(new URLSearchParams(location.hash.slice(1))));
  show();
}

for (const [value, { label }] of Object.entries(KINDS)) {
  const radio = Object.assign(document.createElement('input'), { type: 'radio', name: 'kind', value });
  byId('kinds').append(element('label', '', radio, element('span', '', label)));
}
byId('zones').append(...TimeZone.getAvailableIDs().map((id) => new Option(id)));

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  const { name, value } = target as HTMLInputElement;
  if (name === 'kind') fill(drafts.get(value as KindName) ?? KINDS[value as KindName].example);
  const state = show();
  clearTimeout(urlTimer);
  urlTimer = window.setTimeout(() => history.replaceState(null, '', toFragment(state)), URL_DELAY_MS);
});
addEventListener('hashchange', openUrl);
openUrl();
