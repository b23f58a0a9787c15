import { SimpleDateFormat } from '@x/date-format';
import { replay } from '@x-tools/oracle';
import { expect, test } from 'vitest';

replay('zone-abbreviation', ({ id, text }) => {
  const format = new SimpleDateFormat('EEE MMM dd HH:mm:ss zzz yyyy', 'en-US');
  format.setTimeZone(id);
  return format.parse(text).getTime();
});

test("an abbreviation that Java keeps for a zone whose offset has moved is read at that zone's offset", () => {
  const format = new SimpleDateFormat('yyyy-MM-dd HH:mm zzz', 'en-US');
  format.setTimeZone('Asia/Amman');
  expect(format.parse('2022-11-09 19:54 EET')).toEqual(new Date('2022-11-09T16:54Z'));
});
