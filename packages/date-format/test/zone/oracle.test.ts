import { Calendar, GregorianCalendar, TimeZone } from '@x/date-format';
import { agrees, replay } from '@x-tools/oracle';

const DAY = 86_400_000;
const DAYLIGHT = 6;

replay(
  'time-zone',
  ({ id, millis, wall, named }) => {
    const zone = TimeZone.getTimeZone(id);
    const calendar = new GregorianCalendar(zone);
    const days = Math.floor(wall / DAY);
    calendar.clear();
    calendar.set(1970, 0, 1 + days);
    calendar.set(Calendar.MILLISECOND, wall - days * DAY);
    const names = [
      zone.getDisplayName('de-DE'),
      zone.getDisplayName(zone.useDaylightTime(), TimeZone.LONG, 'en-US'),
      zone.getDisplayName(zone.useDaylightTime(), TimeZone.SHORT, 'en-US'),
    ];
    return [
      zone.getID(),
      zone.getOffset(millis),
      calendar.getTimeInMillis(),
      zone.getRawOffset(),
      zone.getDSTSavings(),
      zone.useDaylightTime(),
      zone.inDaylightTime(millis),
      ...(named ? names : ['', '', '']),
    ];
  },
  [
    {
      reason: 'Intl names no zone before 1970, so daylight saving is inferred from the offsets there',
      explains: ({ millis, expect }, got) => millis < 0 && agrees(got.with(DAYLIGHT, !got[DAYLIGHT]), expect),
    },
  ],
);
