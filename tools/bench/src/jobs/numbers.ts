import { NumberParser } from '@internationalized/number';
import { DecimalFormat, DecimalFormatSymbols } from '@x/number-format';
import { format as d3Format } from 'd3-format';
import { drawInputs, type Job } from '../job.js';

const ours = new DecimalFormat('#,##0.00', DecimalFormatSymbols.getInstance('en-US'));
const d3 = d3Format(',.2f');
const intl = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const parser = new NumberParser('en-US');

const values = drawInputs((random) => random() * 1e7);
const texts = values.map((value) => intl.format(value));

const jobs: readonly Job[] = [
  {
    name: '#,##0.00, doubles up to 10^7',
    target: 3,
    ours: (index) => ours.format(values[index]!),
    peer: { name: 'd3-format', run: (index) => d3(values[index]!) },
    others: [{ name: 'Intl.NumberFormat', run: (index) => intl.format(values[index]!) }],
  },
  {
    name: 'parsing those texts',
    target: 30,
    ours: (index) => ours.parse(texts[index]!),
    peer: { name: '@internationalized/number', run: (index) => parser.parse(texts[index]!) },
  },
];

export default jobs;
