package oracle.suites;

import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
import oracle.Suite;

/** A SimpleTimeZone from its constructor and setters: the instants at which it changes in a year, and how it shows. */
public final class SimpleTimeZoneSuite implements Suite {
  private static final int HOUR = 3_600_000;

  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    int raw = draw.between(-24, 26) * HOUR / 2;
    String id = draw.oneOf("Own", "America/Los_Angeles", "PST");
    boolean isSouthern = draw.chance(0.3);
    int[] start = rule(draw, isSouthern ? 8 : 1);
    int[] end = rule(draw, isSouthern ? 1 : 8);
    int saving = draw.oneOf(HOUR, HOUR, HOUR, HOUR / 2, 2 * HOUR, draw.between(0, 1));
    String made = draw.oneOf("modes", "modes", "wall", "setters", "after", "plain");
    int year = draw.oneOf(draw.between(1970, 2050), draw.between(1600, 2400));
    int startYear = draw.chance(0.8) ? 0 : year + draw.between(-1, 1);
    return new Case()
        .with("raw", raw).with("id", id).with("start", start).with("end", end).with("saving", saving)
        .with("made", made).with("year", year).with("startYear", startYear)
        .expect(
            () -> {
              SimpleTimeZone zone = make(made, raw, id, start, end, saving);
              zone.setStartYear(startYear);
              return describe(zone, year);
            });
  }

  /** Month, day, day of the week, time and mode. A few are out of range. */
  private static int[] rule(Draw draw, int firstMonth) {
    int weekday = draw.oneOf(0, draw.between(1, 7), -draw.between(1, 7));
    int size = draw.chance(0.05) ? draw.between(0, 32) : draw.between(1, weekday > 0 ? 5 : 28);
    int day = weekday != 0 && draw.chance(0.4) ? -size : size;
    return new int[] {firstMonth + draw.between(0, 2), day, weekday, draw.between(0, 48) * HOUR / 2, draw.between(0, 2)};
  }

  private static SimpleTimeZone make(String made, int raw, String id, int[] s, int[] e, int saving) {
    if (made.equals("modes")) return new SimpleTimeZone(raw, id, s[0], s[1], s[2], s[3], s[4], e[0], e[1], e[2], e[3], e[4], saving);
    if (made.equals("wall")) return new SimpleTimeZone(raw, id, s[0], s[1], s[2], s[3], e[0], e[1], e[2], e[3]);
    SimpleTimeZone zone = new SimpleTimeZone(0, id);
    zone.setRawOffset(raw);
    if (made.equals("plain")) return zone;
    zone.setDSTSavings(saving);
    if (made.equals("setters")) {
      zone.setStartRule(s[0], s[1], s[2], s[3]);
      zone.setEndRule(e[0], Math.abs(e[1]), e[3]);
    } else {
      zone.setStartRule(s[0], Math.abs(s[1]), Math.abs(s[2]), s[3], true);
      zone.setEndRule(e[0], Math.abs(e[1]), Math.abs(e[2]), e[3], false);
    }
    return zone;
  }

  private static List<Object> describe(SimpleTimeZone zone, int year) {
    long january = Instants.of(year, 1, 15);
    long july = Instants.of(year, 7, 1);
    SimpleDateFormat format = new SimpleDateFormat("yyyy-MM-dd HH:mm:ss.SSS zzzz", Locale.US);
    format.setTimeZone(zone);
    Calendar calendar = new GregorianCalendar(zone);
    calendar.clear();
    calendar.set(year, Calendar.JULY, 1);
    List<Object> answers = new ArrayList<>();
    answers.addAll(List.of(zone.useDaylightTime(), zone.getDSTSavings(), zone.inDaylightTime(new Date(july))));
    answers.addAll(List.of(zone.getDisplayName(true, TimeZone.SHORT, Locale.US), calendar.getTimeInMillis(), calendar.get(Calendar.DST_OFFSET)));
    for (long change : List.of(change(zone, january, july), change(zone, july, Instants.of(year, 12, 20)))) {
      answers.addAll(List.of(change, format.format(new Date(change))));
    }
    return answers;
  }

  /** The first instant that has the offset of {@code high} and not that of {@code low}; {@code high} if they agree. */
  private static long change(TimeZone zone, long low, long high) {
    while (high - low > 1) {
      long middle = Math.floorDiv(low + high, 2);
      if (zone.getOffset(middle) == zone.getOffset(low)) low = middle;
      else high = middle;
    }
    return high;
  }
}
