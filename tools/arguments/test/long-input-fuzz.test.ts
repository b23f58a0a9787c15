// The packages' own fuzz tests draw short texts. These are long enough to overflow the stack of a parser that recurses.
import { ChoiceFormat } from '@x/choice-format';
import { createDateParser, SimpleDateFormat } from '@x/date-format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { LanguageRange, Locale } from '@x/locale';
import { MeasureUnit } from '@x/measure-format';
import { MessageFormat } from '@x/message-format';
import { IcuMessageFormat } from '@x/message-format/icu';
import { createNumberFormatter, createNumberParser, DecimalFormat, NumberFormat } from '@x/number-format';
import { sprintf } from '@x/printf';
import { parseProperties, parsePropertiesXml, stringifyPropertiesXml } from '@x/resource-bundle';
import fc from 'fast-check';
import { expect, test } from 'vitest';

/** More than the arguments that V8 can spread into one call. */
const LENGTH = 140_000;
const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns! / 50);

const NUMBER = '0~1~,~.~-~E~ ~%~K~€~\u200e';
const DATE = '0~1~-~:~ ~+~Jan~PM~GMT~/~\u200f';
const TAG = 'en~-~_~#~-u~-x~-t~-ca~-a~-Latn~-US~-posix~-lvariant';
const XML_START = stringifyPropertiesXml({}).replace('</properties>', '');

test.each<[string, string, (text: string) => unknown]>([
  ['a number pattern', "#~0~,~.~;~'~E~%~¤~-~x~ ", (text) => new DecimalFormat(text).toPattern()],
  ['a number', NUMBER, (text) => NumberFormat.getInstance('en').parse(text)],
  ['a compact number', NUMBER, (text) => NumberFormat.getCompactNumberInstance('en').parse(text)],
  ['typed money', NUMBER, createNumberParser({ locale: 'fr', style: 'currency', currency: 'EUR' })],
  ['a decimal string', '0~1~.~-~e', createNumberFormatter()],
  ['a unit', 'meter~-~-per-~-and-~square-~kilo~second~100', (text) => MeasureUnit.forIdentifier(text)],
  [
    'a date pattern',
    "y~M~d~H~'~ ~-~a",
    (text) => new SimpleDateFormat(text).parse(new SimpleDateFormat(text).format(0)),
  ],
  ['a date', DATE, (text) => new SimpleDateFormat('y MMM z').parse(text)],
  ['a typed date', DATE, createDateParser({ pattern: 'd MMM y a Z' })],
  ['a java.time pattern', "u~MM~d~p~[~]~'~ ~-", (text) => DateTimeFormatter.ofPattern(text).parse('1'.repeat(LENGTH))],
  ['a choice', "0~1~#~<~|~'~ ~.~e~0x~∞", (text) => new ChoiceFormat(text).toPattern()],
  ['a message', "{~}~{0~,~'~ ~,choice,0#~,number,~|~0", (text) => new MessageFormat(text).format([1])],
  [
    'an ICU message',
    "{~}~{n~,~'~ ~#~,plural,~other{~,number,::~=1~<b>~</b>~<~0",
    (text) => new IcuMessageFormat(text, 'en', { tags: true }).format({ n: 1, b: String }),
  ],
  ['a printf pattern', '%~0~1~$~<~.~-~s~d~t~%1$s', (text) => sprintf(text, 1)],
  ['properties', '\\~\\u~0~\n~\r~ ~=~#~a', (text) => parseProperties(text)],
  [
    'XML properties',
    '<~>~/~&~;~"~=~ ~-~<!--~<![CDATA[~]~<?~<entry key="a">~</entry>~<entry ~&#~a~0',
    (text) => parsePropertiesXml(XML_START + text),
  ],
  ['a language tag', TAG, (text) => Locale.from(text).getDisplayName() + createNumberFormatter({ locale: text })(1)],
  ['a strict language tag', TAG, (text) => new Locale.Builder().setLanguageTag(text).build()],
  ['language ranges', 'en~-~*~,~ ~;q=~0~.~-dd', (text) => Locale.filterTags(LanguageRange.parse(text), ['en'])],
])('%s in which any piece is repeated at length gives a value or a coded error', (_, pieces, use) => {
  const some = (minLength: number) =>
    fc.string({ unit: fc.constantFrom(...pieces.split('~')), minLength, maxLength: 3 });
  fc.assert(
    fc.property(some(0), some(1), some(0), (start, piece, end) => {
      try {
        use(start + piece.repeat(LENGTH / piece.length) + end);
      } catch (error) {
        expect(error.code, error.stack).toMatch(/^[A-Z_]+$/);
      }
    }),
    { numRuns },
  );
});
