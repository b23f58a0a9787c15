import core from '@messageformat/core';
import { MessageFormat } from '@x/message-format';
import { IcuMessageFormat } from '@x/message-format/icu';
import { IntlMessageFormat } from 'intl-messageformat';
import { drawInputs, type Job } from '../job.js';

// Its types describe an ES module, but it is CommonJS.
const CompilingFormat = core as unknown as typeof core.default;

const GREETING = 'Hello {0}, welcome to {1}.';
const PLURAL = '{n, plural, one {# file} other {# files}}';

const word = (random: () => number): string => Math.floor(random() * 36 ** (4 + random() * 6)).toString(36);
const pairs = drawInputs((random) => [word(random), word(random)]);
const counts = drawInputs((random) => ({ n: Math.floor(random() * 1e7) }));

const greeting = new MessageFormat(GREETING, 'en-US');
const plural = new IcuMessageFormat(PLURAL, 'en-US');
const peerGreeting = new CompilingFormat('en-US').compile(GREETING);
const peerPlural = new CompilingFormat('en-US').compile(PLURAL);
const intlGreeting = new IntlMessageFormat(GREETING, 'en-US');
const intlPlural = new IntlMessageFormat(PLURAL, 'en-US');

// A pattern that nobody has seen, so that no cache of compiled messages can help.
let serial = 0;
const newPattern = (): string => `{n, plural, one {# file} other {# files}} in ${serial++}`;

const jobs: readonly Job[] = [
  {
    name: GREETING,
    target: 0.8,
    ours: (index) => greeting.format(pairs[index]),
    peer: { name: '@messageformat/core', run: (index) => peerGreeting(pairs[index]) },
    others: [{ name: 'intl-messageformat', run: (index) => intlGreeting.format(pairs[index] as never) as string }],
  },
  {
    name: 'An ICU plural with #, counts up to 10^7',
    target: 4,
    ours: (index) => plural.format(counts[index]),
    peer: { name: '@messageformat/core', run: (index) => peerPlural(counts[index]) },
    others: [{ name: 'intl-messageformat', run: (index) => intlPlural.format(counts[index]) as string }],
  },
  {
    name: 'Construct that message and format it once, a new pattern each time',
    target: 8,
    ours: (index) => new IcuMessageFormat(newPattern(), 'en-US').format(counts[index]),
    peer: {
      name: 'intl-messageformat',
      run: (index) => new IntlMessageFormat(newPattern(), 'en-US').format(counts[index]) as string,
    },
  },
];

export default jobs;
