import * as format from '@x/format';
import * as locales from '@x/locale';
import { anything, fieldPosition, just, locale, optional, refusing, string } from '../kinds.js';
import { functions } from '../row.js';

const write = just(() => {}, 'function');
const value = anything(1);
const spanned = just({ text: '', spans: [] });
const fieldsOf = just(() => [], 'function');
const position = { ...refusing(fieldPosition, { undefined }), alias: 'fieldPosition' };
const sink = just({ text() {}, open() {}, close() {} });

export const toolkitRows = functions(format, {
  'writeString writeParts writeSpans': { write, value },
  limitOutput: { write },
  writeField: { sink, type: string('a'), text: string('b'), detail: value },
  locateField: { spanned, position, fieldsOf },
  resetField: { position },
  toCharacterIterator: { spanned, fieldsOf },
});

export const localeToolkitRows = functions(locales, {
  'localeOrDefault resolveTag regionOf': { locale: optional(locale) },
  keywordOf: { locale: optional(locale), key: just('nu') },
  hostTag: { locale: optional(locale), service: optional(just(Intl.Collator)) },
  defineDomain: { domain: string('a'), fromHost: just(() => ({}), 'function') },
});
