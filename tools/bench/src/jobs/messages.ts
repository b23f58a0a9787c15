import core from '@messageformat/core';
import { compileMessage, MessageFormat, numberType } from '@x/message-format';
import { compileIcuMessage, IcuMessageFormat } from '@x/message-format/icu';
import { IntlMessageFormat } from 'intl-messageformat';
import { drawInputs, type Job } from '../job.js';
import { count, drawHoldings, PLURAL, SENTENCE, word } from '../plurals.js';

// Its types describe an ES module, but it is CommonJS.
const CompilingFormat = core as unknown as typeof core.default;

const GREETING = 'Hello {0}, welcome to {1}.';
const FILES = '{0} has {1} files.';
const OPTIONS = { locale: 'en-US', types: { number: numberType } };

const pairs = drawInputs((random): [string, string] => [word(random), word(random)]);
const owners = drawInputs((random): [string, number] => [word(random), count(random)]);
const counts = drawInputs((random) => ({ n: count(random) }));
const holdings = drawHoldings();

const greeting = compileMessage(GREETING, OPTIONS);
const plural = compileIcuMessage(PLURAL, OPTIONS);
const sentence = compileIcuMessage(SENTENCE, OPTIONS);
const sentenceObject = new IcuMessageFormat(SENTENCE, 'en-US');
const greetingObject = new MessageFormat(GREETING, 'en-US');
const pluralObject = new IcuMessageFormat(PLURAL, 'en-US');

const peerGreeting = new CompilingFormat('en-US').compile(GREETING);
const peerPlural = new CompilingFormat('en-US').compile(PLURAL);
const peerSentence = new CompilingFormat('en-US').compile(SENTENCE);
const intlGreeting = new IntlMessageFormat(GREETING, 'en-US');
const intlPlural = new IntlMessageFormat(PLURAL, 'en-US');

// A pattern that nobody has seen, so that no cache of compiled messages can help.
let serial = 0;
function newPattern(start: string = PLURAL): string {
  serial++;
  return `${start} in ${serial}`;
}

const GREETING_PEERS: Pick<Job, 'peer' | 'others'> = {
  peer: { name: '@messageformat/core', run: (index) => peerGreeting(pairs[index]) },
  others: [{ name: 'intl-messageformat', run: (index) => intlGreeting.format(pairs[index] as never) as string }],
};

const PLURAL_PEERS: Pick<Job, 'peer' | 'others'> = {
  peer: { name: '@messageformat/core', run: (index) => peerPlural(counts[index]) },
  others: [{ name: 'intl-messageformat', run: (index) => intlPlural.format(counts[index]) as string }],
};

const NEW_PLURAL_PEER: Job['peer'] = {
  name: 'intl-messageformat',
  run: (index) => new IntlMessageFormat(newPattern(), 'en-US').format(counts[index]) as string,
};

const SENTENCE_PEER: Job['peer'] = { name: '@messageformat/core', run: (index) => peerSentence(holdings[index]) };

const NEW_SENTENCE_PEER: Job['peer'] = {
  name: 'intl-messageformat',
  run: (index) => new IntlMessageFormat(newPattern(SENTENCE), 'en-US').format(holdings[index]) as string,
};

const jobs: readonly Job[] = [
  { name: 'compileMessage, two strings', target: 0.9, ours: (index) => greeting(pairs[index]!), ...GREETING_PEERS },
  {
    name: 'MessageFormat, two strings',
    target: 0.8,
    ours: (index) => greetingObject.format(pairs[index]),
    ...GREETING_PEERS,
  },
  { name: 'compileIcuMessage, a plural with #', target: 5, ours: (index) => plural(counts[index]!), ...PLURAL_PEERS },
  {
    name: 'IcuMessageFormat, that plural',
    target: 4,
    ours: (index) => pluralObject.format(counts[index]),
    ...PLURAL_PEERS,
  },
  {
    name: 'compileIcuMessage of a new such plural, formatted once',
    target: 8,
    ours: (index) => compileIcuMessage(newPattern(), OPTIONS)(counts[index]),
    peer: NEW_PLURAL_PEER,
  },
  {
    name: 'new IcuMessageFormat of a new such plural, formatted once',
    target: 8,
    ours: (index) => new IcuMessageFormat(newPattern(), 'en-US').format(counts[index]),
    peer: NEW_PLURAL_PEER,
  },
  {
    name: 'compileIcuMessage, a sentence with two strings and a plural',
    target: 5,
    ours: (index) => sentence(holdings[index]!),
    peer: SENTENCE_PEER,
  },
  {
    name: 'IcuMessageFormat, that sentence',
    target: 4,
    ours: (index) => sentenceObject.format(holdings[index]),
    peer: SENTENCE_PEER,
  },
  {
    name: 'compileIcuMessage of a new such sentence, formatted once',
    target: 5,
    ours: (index) => compileIcuMessage(newPattern(SENTENCE), OPTIONS)(holdings[index]),
    peer: NEW_SENTENCE_PEER,
  },
  {
    name: 'new IcuMessageFormat of a new such sentence, formatted once',
    target: 5,
    ours: (index) => new IcuMessageFormat(newPattern(SENTENCE), 'en-US').format(holdings[index]),
    peer: NEW_SENTENCE_PEER,
  },
  {
    name: 'The static MessageFormat.format at each call, a string and a number',
    target: 10,
    ours: (index) => MessageFormat.format(FILES, ...owners[index]!),
    peer: {
      name: 'intl-messageformat',
      run: (index) => new IntlMessageFormat('{0} has {1, number} files.').format(owners[index] as never) as string,
    },
  },
];

export default jobs;
