// The texts are the JDK's.
import { SimpleDateFormat, TimeZone } from '@x/date-format';
import { expect, test } from 'vitest';

test('the last instant of a Date is read in summer time, and the next minute is not', () => {
  const format = new SimpleDateFormat('y-M-d H:mm z', 'en-US');
  format.setTimeZone(TimeZone.getTimeZone('America/New_York'));
  expect(format.parse('275760-9-12 20:00 EDT')).toEqual(new Date(8.64e15));
  expect(() => format.parse('275760-9-12 20:01 EDT')).toThrow(expect.objectContaining({ name: 'ParseError' }));
});
