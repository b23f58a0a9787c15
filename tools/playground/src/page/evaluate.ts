import { TimeZone } from '@x/date-format';
import { ParseError, type Part, PatternError } from '@x/format';
import { Locale } from '@x/locale';
import { type Kind, KINDS } from './kinds.js';
import type { State } from './state.js';
import { linesOf, printValue, ValueError } from './values.js';

/** So that a link cannot freeze the page. */
const MAX_LOCALES = 24;
const MAX_VALUES = 100;

export interface Fault {
  readonly message: string;
  readonly code?: string | undefined;
  /** The text that the fault lies in, and where. */
  readonly place?: readonly [source: string, offset: number];
}

export type Outcome<Value> = { readonly value: Value } | { readonly fault: Fault };

export interface LocaleResult {
  readonly locale: Locale;
  readonly formatted: readonly Outcome<Part[]>[];
  /** Absent when there is no text to parse. */
  readonly parsed: Outcome<string> | undefined;
}

export type Field = 'pattern' | 'values' | 'locales' | 'zone';

/** A result for each locale, or the field that stands in the way. */
export type Evaluation =
  { readonly results: readonly LocaleResult[] } | { readonly field: Field; readonly fault: Fault };

export function evaluate(state: State): Evaluation {
  const kind: Kind = KINDS[state.kind];
  const zone = kind.usesZone ? state.zone.trim() : 'UTC';
  let field: Field = 'locales';
  try {
    const locales = readLocales(state.locales);
    field = 'zone';
    TimeZone.getTimeZone(zone);
    field = 'pattern';
    const bound = locales.map((locale) => kind.bind(state.pattern, locale.toLanguageTag(), zone));
    field = 'values';
    const values = kind.readValues(atMost(MAX_VALUES, 'values', linesOf(state.values)));
    const results = bound.map(({ toParts, parse }, index) => {
      const formatted = values.map((value) => attempt(() => toParts(value as never)));
      const text = state.text || (kind.seldomParses ? '' : textOf(formatted[0]));
      return { locale: locales[index]!, formatted, parsed: text ? attempt(() => printValue(parse(text))) : undefined };
    });
    return { results };
  } catch (error) {
    return { field, fault: toFault(error) };
  }
}

function textOf(outcome: Outcome<Part[]> | undefined): string {
  return outcome && 'value' in outcome ? outcome.value.map(({ value }) => value).join('') : '';
}

function readLocales(text: string): Locale[] {
  const tags = atMost(MAX_LOCALES, 'locales', text.split(/[\s,]+/).filter(Boolean));
  if (tags.length === 0) throw new Error('Name at least one locale, such as en-US');
  return tags.map((tag) => {
    if (!/^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(tag)) throw new ValueError(tag, 'a language tag such as pt-BR');
    return Locale.from(tag);
  });
}

function atMost(limit: number, name: string, items: string[]): string[] {
  if (items.length > limit) throw new Error(`The playground takes at most ${limit} ${name}`);
  return items;
}

function attempt<Value>(step: () => Value): Outcome<Value> {
  try {
    return { value: step() };
  } catch (error) {
    return { fault: toFault(error) };
  }
}

function toFault(error: unknown): Fault {
  if (error instanceof PatternError || error instanceof ParseError) {
    const source = error instanceof PatternError ? error.pattern : error.text;
    return { message: error.reason, code: error.code, place: [source, error.offset] };
  }
  const { message, code } = error as Error & { code?: string };
  return { message, code };
}
