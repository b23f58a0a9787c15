import { Calendar, GregorianCalendar, TimeZone } from '@x/date-format';
import { agreesLoosely, replayLoosely } from '@x-tools/oracle';

const DAY = 86_400_000;
const OFFSET = 1;
const DAYLIGHT = 6;

/** Read off Intl's wall clock, past our cache of offsets. */
function hostOffset(timeZone, millis) {
  const wall = new Date(millis).toLocaleString('sv', { timeZone });
  return Date.parse(`${wall.replace(' ', 'T')}Z`) - Math.floor(millis / 1000) * 1000;
}

replayLoosely(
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
      reason: "The host's release of the tz database is not the JDK's",
      explains: ({ id, millis, expect }, got) =>
        id.includes('/') &&
        millis > Date.parse('1900-01-02') &&
        got[OFFSET] !== expect[OFFSET] &&
        got[OFFSET] === hostOffset(id, millis),
    },
    {
      reason: 'Intl names no zone before 1970, so daylight saving is inferred from the offsets there',
      explains: ({ millis, expect }, got) => millis < 0 && agreesLoosely(got.with(DAYLIGHT, !got[DAYLIGHT]), expect),
    },
  ],
);

replayLoosely(
  'time-zone-setters',
  ({ id, otherId, newId, rawOffset, millis }) => {
    const [zone, other] = [TimeZone.getTimeZone(id), TimeZone.getTimeZone(otherId)];
    if (newId !== null) zone.setID(newId);
    if (rawOffset !== null) zone.setRawOffset(rawOffset);
    return [
      zone.getID(),
      zone.getRawOffset(),
      zone.getOffset(millis),
      zone.getDSTSavings(),
      zone.inDaylightTime(millis),
      zone.observesDaylightTime(),
      zone.hasSameRules(other),
      zone.equals(other),
      zone.equals(zone.clone()),
    ];
  },
  [
    {
      reason: 'After setRawOffset the clocks change at the same instants as before; Java moves those by the difference',
      explains: ({ id, rawOffset, millis, expect }) => {
        const zone = TimeZone.getTimeZone(id);
        const moved = millis - (rawOffset - zone.getRawOffset());
        return (
          rawOffset !== null && expect[4] === zone.inDaylightTime(moved) && expect[4] !== zone.inDaylightTime(millis)
        );
      },
    },
  ],
);
