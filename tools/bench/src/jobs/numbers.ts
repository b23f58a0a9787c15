import { NumberParser } from '@internationalized/number';
import {
  createNumberFormatter,
  createNumberParser,
  DecimalFormat,
  DecimalFormatSymbols,
  NumberFormat,
} from '@x/number-format';
import { format as d3Format } from 'd3-format';
import { type Contender, drawInputs, type Job, overMagnitudes } from '../job.js';

const locale = 'en-US';
const pattern = '#,##0.00';
const cents = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

const format = createNumberFormatter({ pattern, locale });
const parse = createNumberParser({ pattern, locale });
const decimalFormat = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
const d3 = d3Format(',.2f');
const intl = new Intl.NumberFormat(locale, cents);
const parser = new NumberParser(locale);

const values = drawInputs(overMagnitudes);
const texts = values.map((value) => intl.format(value));

const d3Peer: Contender = { name: 'd3-format', run: (index) => d3(values[index]!) };
const parsingPeer: Contender = { name: '@internationalized/number', run: (index) => parser.parse(texts[index]!) };
const newIntlPeer: Contender = {
  name: 'the same with Intl.NumberFormat',
  run: (index) => new Intl.NumberFormat(locale, cents).format(values[index]!),
};

const jobs: readonly Job[] = [
  {
    name: '`createNumberFormatter`, `#,##0.00`',
    target: 3.5,
    ours: (index) => format(values[index]!),
    peer: d3Peer,
    others: [{ name: 'Intl.NumberFormat', run: (index) => intl.format(values[index]!) }],
  },
  { name: '`DecimalFormat.format`, `#,##0.00`', ours: (index) => decimalFormat.format(values[index]!), peer: d3Peer },
  { name: '`createNumberParser`', target: 50, ours: (index) => parse(texts[index]!), peer: parsingPeer },
  { name: '`DecimalFormat.parse`', ours: (index) => decimalFormat.parse(texts[index]!), peer: parsingPeer },
  {
    name: '`new DecimalFormat(p).format(x)` at each call',
    target: 10,
    ours: (index) => new DecimalFormat(pattern).format(values[index]!),
    peer: newIntlPeer,
  },
  {
    name: '`NumberFormat.getInstance`, two setters and `format` at each call',
    ours: (index) => {
      const made = NumberFormat.getInstance(locale);
      made.setMinimumFractionDigits(2);
      made.setMaximumFractionDigits(2);
      return made.format(values[index]!);
    },
    peer: newIntlPeer,
  },
];

export default jobs;
