// pnpm bench:heap: what stays on the heap of a server that sees ever new locale tags, patterns and zone spellings.
import { createDateFormatter, TimeZone } from '@x/date-format';
import { formatMessage, MessageFormat } from '@x/message-format';
import { createNumberFormatter } from '@x/number-format';
import { setTimeout } from 'node:timers/promises';

const CHECKPOINTS = [10_000, 100_000];

/** The zone's id with the letters that the bits of `serial` choose in capitals. */
const spellZone = (serial: number): string =>
  'america/argentina/buenos_aires'.replace(/./g, (char, place: number) =>
    (serial >> place) & 1 ? char.toUpperCase() : char,
  );

const LOADS: Readonly<Record<string, (serial: number) => unknown>> = {
  patterns: (serial) => [
    createNumberFormatter({ pattern: `0.0 '${serial}'` })(1),
    formatMessage({ getString: () => `{0,date,y '${serial}'}` }, `key${serial}`, [0]),
  ],
  'zone spellings': (serial) => [
    TimeZone.getTimeZone(spellZone(serial)).getOffset(0),
    createDateFormatter({ pattern: 'HH', timeZone: spellZone(serial) })(0),
  ],
  'locale tags': (serial) => new MessageFormat('{0,number}', `de-DE-v${10_000 + serial}`).format([1.5]),
};

for (const [name, load] of Object.entries(LOADS)) {
  let serial = 0;
  for (const count of CHECKPOINTS) {
    while (serial < count) load(serial++);
    // Intl's objects are freed by callbacks that run after a collection.
    gc!();
    await setTimeout(100);
    gc!();
    console.log(`${count} ${name}: ${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MiB`);
  }
}
