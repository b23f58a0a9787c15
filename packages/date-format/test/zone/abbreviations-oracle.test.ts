import { SimpleDateFormat } from '@x/date-format';
import { replay } from '@x-tools/oracle';

replay('zone-abbreviation', ({ id, text }) => {
  const format = new SimpleDateFormat('EEE MMM dd HH:mm:ss zzz yyyy', 'en-US');
  format.setTimeZone(id);
  return format.parse(text).getTime();
});
