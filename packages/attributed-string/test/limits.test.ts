import { Attribute, AttributedString } from '@x/attributed-string';
import { expect, test } from 'vitest';

const COUNT = 100_000;

test.each([
  ['forwards', (step) => step],
  ['backwards', (step) => COUNT - 1 - step],
  ['scattered', (step) => (step * 7_919) % COUNT],
])('100,000 ranges on a million characters, added %s, all come back', (_order, slotAt) => {
  const key = new Attribute<number>('slot');
  const text = new AttributedString('x'.repeat(10 * COUNT));
  for (let step = 0; step < COUNT; step++)
    text.addAttribute(key, slotAt(step), 10 * slotAt(step), 10 * slotAt(step) + 10);
  const right = [...text.runs()].filter((run, slot) => run.begin === 10 * slot && run.attributes.get(key) === slot);
  expect(right).toHaveLength(COUNT);
});
