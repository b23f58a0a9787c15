package oracle.suites;

import static java.util.Calendar.*;

import java.text.SimpleDateFormat;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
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

/**
 * A SimpleTimeZone from its constructor and setters: the instants at which it changes in a year, how it shows, and what
 * a calendar and a parser make of a time near one of them.
 */
public final class SimpleTimeZoneSuite implements Suite {
  private static final int HOUR = 3_600_000;

  @Override
  public int size() {
    return 500;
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
    int startYear = draw.chance(0.6) ? 0 : year + draw.between(-1, 1);
    Case drawn = new Case()
        .with("raw", raw).with("id", id).with("start", start).with("end", end).with("saving", saving)
        .with("made", made).with("year", year).with("startYear", startYear);
    Object built = Case.attempt(() -> make(made, raw, id, start, end, saving));
    if (!(built instanceof SimpleTimeZone zone)) return drawn.with("expect", built);
    zone.setStartYear(startYear);

    TimeZone forgetful = new Forgetful((SimpleTimeZone) zone.clone());
    List<Object> described = describe(zone, year);
    Probe probe = probe(draw, zone, year);
    drawn.with("millis", probe.millis).with("wall", probe.wall).with("lenient", probe.lenient);
    drawn.with("move", List.of(probe.method, probe.field, probe.amount));
    List<Object> answers = nearChange(zone, probe);
    List<Object> afresh = nearChange(forgetful, probe);
    if (!afresh.equals(answers)) drawn.with("afresh", afresh);
    return drawn.with("expect", List.of(described, answers));
  }

  /** An instant and a wall time near a change or New Year, and a move. */
  private record Probe(long millis, long wall, boolean lenient, String method, int field, int amount) {}

  private static Probe probe(Draw draw, SimpleTimeZone zone, int year) {
    long change = draw.chance(0.8) ? draw.from(changes(zone, year)) : Instants.of(year, 1, 1) - zone.getRawOffset();
    long millis = Instants.near(draw, change, 2 * HOUR);
    long wall = millis + zone.getRawOffset() + draw.oneOf(0, zone.getDSTSavings());
    String method = draw.oneOf("add", "add", "roll");
    // Later JDKs mended the rolling of hours and weeks, so the calendar suite has those.
    int field = method.equals("add") ? draw.between(YEAR, MINUTE) : draw.oneOf(YEAR, MONTH, DAY_OF_MONTH, DAY_OF_YEAR, AM_PM, MINUTE);
    int amount = draw.chance(0.7) ? draw.between(-2, 2) : draw.between(-400, 400) / (field == YEAR ? 40 : 1);
    return new Probe(millis, wall, draw.chance(0.7), method, field, amount);
  }

  /** A zone that asks a new copy each time, and so has no memory of earlier questions. */
  private static final class Forgetful extends TimeZone {
    private final SimpleTimeZone unasked;

    Forgetful(SimpleTimeZone unasked) {
      this.unasked = unasked;
    }

    @Override
    public boolean inDaylightTime(Date date) {
      return ((TimeZone) unasked.clone()).inDaylightTime(date);
    }

    @Override
    public int getDSTSavings() {
      return unasked.getDSTSavings();
    }

    @Override
    public int getRawOffset() {
      return unasked.getRawOffset();
    }

    @Override
    public boolean useDaylightTime() {
      return unasked.useDaylightTime();
    }

    @Override
    public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
      throw new AssertionError();
    }

    @Override
    public void setRawOffset(int offset) {
      throw new AssertionError();
    }
  }

  /** Sets and parses the wall time. Then it moves to the instant from afar, and away from it. */
  private static List<Object> nearChange(TimeZone zone, Probe probe) {
    LocalDateTime time = LocalDateTime.ofEpochSecond(Math.floorDiv(probe.wall, 1000), 0, ZoneOffset.UTC);
    Calendar calendar = new GregorianCalendar(zone);
    calendar.setLenient(probe.lenient);
    calendar.clear();
    calendar.set(time.getYear(), time.getMonthValue() - 1, time.getDayOfMonth(), time.getHour(), time.getMinute(), time.getSecond());
    SimpleDateFormat format = new SimpleDateFormat("yyyy-MM-dd'T'HH:mm", Locale.US);
    format.setCalendar((Calendar) calendar.clone());
    List<Object> answers = new ArrayList<>();
    answers.add(Case.attempt(() -> List.of(calendar.getTimeInMillis(), calendar.get(HOUR_OF_DAY), calendar.get(DST_OFFSET))));
    answers.add(Case.attempt(() -> format.parse(time.toString())));
    Calendar moving = new GregorianCalendar(zone);
    moving.setTimeInMillis(probe.millis);
    for (int step : new int[] {-probe.amount, probe.amount, probe.amount}) {
      if (probe.method.equals("add")) moving.add(probe.field, step);
      else moving.roll(probe.field, step);
      answers.add(List.of(moving.getTimeInMillis(), moving.get(HOUR_OF_DAY)));
    }
    return answers;
  }

  private static List<Long> changes(TimeZone zone, int year) {
    long july = Instants.of(year, 7, 1);
    return List.of(change(zone, Instants.of(year, 1, 15), july), change(zone, july, Instants.of(year, 12, 20)));
  }

  /** Month, day, day of the week, time and mode. A few are out of range. */
  private static int[] rule(Draw draw, int firstMonth) {
    int weekday = draw.oneOf(0, draw.between(1, 7), -draw.between(1, 7));
    int size = draw.chance(0.1) ? draw.oneOf(0, draw.between(5, 6), draw.between(28, 32)) : draw.between(1, weekday > 0 ? 5 : 28);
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
    long july = Instants.of(year, 7, 1);
    SimpleDateFormat format = new SimpleDateFormat("yyyy-MM-dd HH:mm:ss.SSS zzzz", Locale.US);
    format.setTimeZone(zone);
    Calendar calendar = new GregorianCalendar(zone);
    calendar.clear();
    calendar.set(year, Calendar.JULY, 1);
    List<Object> answers = new ArrayList<>();
    answers.addAll(List.of(zone.useDaylightTime(), zone.getDSTSavings(), zone.inDaylightTime(new Date(july))));
    answers.addAll(List.of(zone.getDisplayName(true, TimeZone.SHORT, Locale.US), calendar.getTimeInMillis(), calendar.get(Calendar.DST_OFFSET)));
    for (long change : changes(zone, year)) {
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
