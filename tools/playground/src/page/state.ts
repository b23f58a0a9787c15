import { type KindName, KINDS } from './kinds.js';

/** All that the page shows follows from this. Each key is the name of a form field and of a parameter in the URL. */
export interface State {
  readonly kind: KindName;
  readonly pattern: string;
  readonly values: string;
  readonly text: string;
  readonly locales: string;
  readonly zone: string;
}

/** What the query lacks comes from its kind's example. */
export function readState(query: URLSearchParams): State {
  const asked = query.get('kind') ?? '';
  const kind = Object.hasOwn(KINDS, asked) ? (asked as KindName) : 'message';
  const { example } = KINDS[kind];
  return {
    kind,
    pattern: query.get('pattern') ?? example.pattern,
    values: query.get('values') ?? example.values,
    text: query.get('text') ?? example.text,
    locales: query.get('locales') ?? 'en-US, de-DE, fr-FR, hi-IN, ar-EG, he-IL',
    zone: query.get('zone') ?? 'UTC',
  };
}

/** In the fragment, so that what people type never reaches a server. */
export function toFragment(state: State): string {
  return `#${new URLSearchParams({ ...state }).toString()}`;
}
