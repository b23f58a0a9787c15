import { Attribute, AttributedString } from '@x/attributed-string';
import { BreakIterator } from '@x/break-iterator/line';
import { Collator } from '@x/collator';
import { getCandidateLocales, LanguageRange, Locale } from '@x/locale';
import { createNumberFormatter } from '@x/number-format';
import {
  parseProperties,
  parsePropertiesXml,
  ResourceBundle,
  stringifyProperties,
  stringifyPropertiesXml,
} from '@x/resource-bundle';
import { type Cases, type Growth, refusing, repeating, series } from './case.js';

const EMPTY_XML = stringifyPropertiesXml({});
const xml = (body: string): unknown => parsePropertiesXml(EMPTY_XML.replace('</properties>', `${body}</properties>`));
const subtag = (serial: number): string => `v${serial.toString(36).padStart(4, '0')}`;
const KEY = new Attribute<number>('key');

/** Runs `use` on a tag that starts with `start` and has ever more subtags. */
function tagged(start: string, use: (tag: string) => unknown): Growth {
  return (size) => {
    const tag = [start, ...series(size, 6, subtag)].join('-');
    return () => use(tag);
  };
}

function readTag(tag: string): unknown {
  const locale = Locale.forLanguageTag(tag);
  return [locale.toLanguageTag(), Locale.from(`${locale.toString()}`), Locale.caseFoldLanguageTag(tag)];
}

function attributed(size: number, valueAt: (slot: number) => number): AttributedString {
  const count = size / 10;
  const text = new AttributedString('x'.repeat(size));
  for (let step = 0; step < count; step++) {
    const slot = (step * 7_919) % count;
    text.addAttribute(KEY, valueAt(slot), 10 * slot, 10 * slot + 10);
  }
  return text;
}

function breaking(create: () => BreakIterator, piece: string): Growth {
  return repeating(piece, (text) => {
    const iterator = create();
    iterator.setText(text);
    while (iterator.next() !== BreakIterator.DONE);
  });
}

export const textCases: Cases = {
  'properties: entries': (size) => {
    const text = series(size, 10, (serial) => `k${serial}=v`).join('\n');
    return () => stringifyProperties(parseProperties(new TextEncoder().encode(text)));
  },
  'properties: continuation lines': repeating('a\\\n  ', (text) => parseProperties(`k=${text}`)),
  'properties: backslashes': repeating('\\\\', (text) => parseProperties(`k=${text}`)),
  'properties: escapes': repeating('\\u00e9', (text) => stringifyProperties(parseProperties(text), { ascii: true })),
  'properties: comments and blanks': repeating('# a\n \n', parseProperties),
  'properties: spaces': repeating(' ', (text) => parseProperties(`k${text}v${text}`)),
  'properties: a late fault': refusing('k=v\n', (text) => parseProperties(`${text}k=\\u12`)),
  'XML properties: entries': repeating('<entry key="a">b</entry>\n', xml),
  'XML properties: references': repeating('&amp;&#65;', (text) => xml(`<entry key="a">${text}</entry>`)),
  'XML properties: comments and CDATA': repeating('<!-- a --><![CDATA[b]]>', (text) =>
    xml(`<entry key="a">${text}</entry>`),
  ),
  'XML properties: attributes': (size) => {
    const attributes = series(size, 10, (serial) => `${subtag(serial)}=""`).join(' ');
    return () => xml(`<entry key="a" ${attributes}/>`);
  },
  'XML properties: spaces': refusing(' ', (text) => xml(`<entry${text}key${text}`)),
  'XML properties: ampersands': refusing('&a', (text) => xml(`<entry key="a">${text}</entry>`)),
  'XML properties: writing': repeating('<é>', (text) => stringifyPropertiesXml({ a: text })),

  'language tag: variants': tagged('de-CH', readTag),
  'language tag: attributes': tagged('de-CH-u', readTag),
  'language tag: private use': tagged('de-CH-x', readTag),
  'language tag: builder': tagged('de-CH-u', (tag) => new Locale.Builder().setLanguageTag(tag).build()),
  'language tag: display name': tagged('de-CH', (tag) => Locale.from(tag).getDisplayName('en')),
  'language tag: candidates': tagged('de-CH', getCandidateLocales),
  'language tag: a bundle': tagged('de-CH', (tag) => ResourceBundle.getBundle('M', tag, { M: '' })),
  'language tag: a format': tagged('de-CH-u', (locale) => createNumberFormatter({ locale })(1)),
  'language tag: singletons': repeating('-u-aa', (text) => createNumberFormatter({ locale: `de${text}` })(1)),
  'language tag: separators': repeating('_', (text) => createNumberFormatter({ locale: `de${text}x` })(1)),
  'language ranges: a long header': (size) => {
    const header = series(size, 15, (serial) => `en-${subtag(serial)};q=0.${serial % 10}`).join();
    return () => {
      const ranges = LanguageRange.parse(header);
      return [Locale.lookupTag(ranges, ['fr', 'de']), Locale.filterTags(ranges, ['fr', 'de'])];
    };
  },
  'language ranges: a long range': tagged('en-*', (range) => {
    const ranges = LanguageRange.parse(range);
    return [Locale.lookupTag(ranges, ['en', 'de']), Locale.filterTags(ranges, ['en-US', range])];
  }),

  'attributed text: distinct runs': (size) => () => [...attributed(size, (slot) => slot).runs()],
  'attributed text: equal runs': (size) => () => [...attributed(size, () => 1).runs(KEY)],
  'attributed text: a copy': (size) => {
    const text = attributed(size, (slot) => slot);
    return () => new AttributedString(text.getIterator());
  },
  'attributed text: nested ranges': (size) => () => {
    const text = new AttributedString('x'.repeat(size));
    for (let half = 5; half < size / 2; half += 5) text.addAttribute(KEY, half, size / 2 - half, size / 2 + half);
    return [...text.runs()];
  },
  'breaks: words': breaking(() => BreakIterator.getWordInstance('en'), 'Go on now. '),
  'breaks: sentences': breaking(() => BreakIterator.getSentenceInstance('en'), 'Go on now. '),
  'breaks: lines': breaking(() => BreakIterator.getLineInstance('en'), 'Go on now. '),
  'collation: a long common start': repeating('äb', (text) =>
    Collator.getInstance('de').compare(`${text}a`, `${text}b`),
  ),
};
