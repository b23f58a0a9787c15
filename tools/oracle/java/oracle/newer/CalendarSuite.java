package oracle.newer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
import oracle.MendedCalendar;
import oracle.Suite;

/**
 * A calendar, a few calls on it, and what they return, followed by its instant and all its fields. It runs on a JDK
 * that has the rolling of hours and weeks mended.
 */
public final class CalendarSuite implements Suite {
  private static final int[] MAXIMUM = {1, 2100, 11, 53, 6, 31, 366, 7, 5, 1, 11, 23, 59, 59, 999};
  private static final long[] JAPANESE_ERAS = {
    Instants.of(1912, 7, 30), Instants.of(1926, 12, 25), Instants.of(1989, 1, 8), Instants.of(2019, 5, 1)
  };

  @Override
  public int size() {
    return 500;
  }

  @Override
  public Case draw(Draw draw) {
    String locale = draw.chance(0.8) ? "en-US" : draw.oneOf("th-TH", "ja-JP-u-ca-japanese");
    String zone = draw.from(Instants.ZONES);
    Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone(zone), Locale.forLanguageTag(locale));
    boolean japanese = !calendar.isWeekDateSupported();
    Case drawn = new Case().with("locale", locale).with("zone", zone);

    long millis = Instants.any(draw, zone);
    boolean isAtChange = draw.chance(0.1);
    if (isAtChange) {
      millis = Instants.near(draw, Instants.nextChange(zone, Instants.between(draw, 1970, 2040)), 3 * Instants.HOUR);
    } else if (japanese) {
      if (draw.chance(0.3)) millis = Instants.near(draw, JAPANESE_ERAS[draw.between(0, 3)], 60 * Instants.DAY);
    } else if (draw.chance(0.1)) {
      long change = draw.oneOf(Instants.of(1582, 10, 15), Instants.of(1752, 9, 14), Instants.of(1918, 2, 14));
      ((GregorianCalendar) calendar).setGregorianChange(new Date(change));
      drawn.with("change", change);
      millis = Instants.near(draw, change, draw.oneOf(20, 400, 40_000) * Instants.DAY);
    }
    int[] week = draw.oneOf(new int[] {1, 1}, new int[] {2, 4}, new int[] {draw.between(1, 7), draw.between(1, 7)});
    calendar.setFirstDayOfWeek(week[0]);
    calendar.setMinimalDaysInFirstWeek(week[1]);
    calendar.setLenient(draw.chance(0.75));
    calendar.setTimeInMillis(millis);
    drawn.with("week", week).with("lenient", calendar.isLenient()).with("millis", millis);

    List<List<Object>> calls = isAtChange ? List.of(moveClock(draw)) : calls(draw, calendar);
    String fault = faultOfJava(calendar, calls);
    if (fault != null) return Case.skipped(fault);
    drawn.with("calls", calls).expect(() -> new MendedCalendar(calendar, false).answers(calls));
    MendedCalendar mended = new MendedCalendar(calendar, true);
    Object answer = Case.attempt(() -> mended.answers(calls));
    return mended.mends.isEmpty() ? drawn : drawn.with("mends", mended.mends.iterator().next()).with("mended", answer);
  }

  /**
   * The fault of the JDK's that a call meets, if no other call gives the answer. Property tests hold those
   * places to what {@code get} reads.
   */
  private static String faultOfJava(Calendar start, List<List<Object>> calls) {
    Calendar calendar = MendedCalendar.peek(start);
    boolean isJapanese = !calendar.isWeekDateSupported();
    long[] cuts = isJapanese ? JAPANESE_ERAS : new long[] {((GregorianCalendar) calendar).getGregorianChange().getTime()};
    List<Long> instants = new ArrayList<>(List.of(calendar.getTimeInMillis()));
    boolean overflowsMonth = false;
    for (List<Object> call : calls) {
      long before = instants.get(instants.size() - 1);
      int dayBefore = MendedCalendar.peek(calendar).get(Calendar.DAY_OF_MONTH);
      Case.attempt(() -> MendedCalendar.invoke(calendar, call));
      long after = MendedCalendar.peek(calendar).getTimeInMillis();
      int dayAfter = MendedCalendar.peek(calendar).get(Calendar.DAY_OF_MONTH);
      overflowsMonth |= call.toString().matches("\\[(add|roll), [12],.*") && dayBefore > 28 && dayAfter < 4;
      // A week that overflows its month is counted through a cut on its way.
      if (call.toString().matches("\\[set, [48],.*")) Arrays.stream(cuts).filter(cut -> before < cut != after < cut).forEach(instants::add);
      instants.add(after);
    }
    long toCut = instants.stream().flatMapToLong(at -> Arrays.stream(cuts).map(cut -> Math.abs(at - cut))).min().orElseThrow();
    String listed = calls.toString();
    boolean isInCutMonth = toCut < 35 * Instants.DAY;
    boolean isInCutYear = toCut < 366 * Instants.DAY;
    boolean rollsHour = listed.matches(".*\\[roll, 1[01],.*");
    if (isInCutMonth && listed.matches(".*\\[((set|roll), [478],|clear, 5).*")) {
      return "The JDK miscounts the weeks of a month that the Gregorian change or an era cuts";
    }
    if (isInCutMonth && !isJapanese && listed.matches(".*\\[(add|roll), [12],.*")) {
      return "The JDK takes the length of a cut month for its last day";
    }
    if (isInCutYear && overflowsMonth) return "In a cut year, the JDK moves 31 October back a month to 1 October";
    String strays = (isJapanese ? "roll, [123]," : "roll, 4,|setWeekDate") + "|roll, [3678],.*\\[(set|roll)";
    if (isInCutYear && listed.matches(".*\\[(" + strays + ").*")) {
      return "The JDK rolls and sets weeks and days of a cut year to days that read otherwise";
    }
    if (isJapanese && rollsHour && (calls.stream().anyMatch(CalendarSuite::rollsWholeCycles) || changesOffset(start, instants))) {
      return "The JDK's Japanese calendar rolls an hour too far, as all of JDK 17's did";
    }
    if (isJapanese && listed.contains("[roll, 3,") && instants.stream().anyMatch(CalendarSuite::isNearNewYear)) {
      return "The JDK's Japanese calendar rolls a week of another year as all of JDK 17's did";
    }
    if (isJapanese && listed.contains("[set, 8, -")) return "The JDK miscounts weekdays from the end of a Japanese month";
    if (listed.contains("[getActualMaximum, 1]") && instants.stream().anyMatch(at -> isNearEndOfLong(start, at))) {
      return "The JDK's last year depends on the time of day, on the dates that end a long's milliseconds";
    }
    boolean movesMinutes = listed.matches(".*\\[set, 1[56],.*") || (rollsHour && readsOtherMinute(calendar));
    return rollsHour && movesMinutes ? "The JDK's fields and instant disagree after it rolls the hour into an odd offset" : null;
  }

  private static boolean readsOtherMinute(Calendar calendar) {
    Calendar read = MendedCalendar.peek(calendar);
    int minute = read.get(Calendar.MINUTE);
    read.setTimeInMillis(read.getTimeInMillis() + 1);
    read.setTimeInMillis(read.getTimeInMillis() - 1);
    return read.get(Calendar.MINUTE) != minute;
  }

  private static boolean rollsWholeCycles(List<Object> call) {
    return call.get(0).equals("roll") && (int) call.get(2) % 12 == 0;
  }

  private static boolean changesOffset(Calendar calendar, List<Long> instants) {
    TimeZone zone = calendar.getTimeZone();
    return instants.stream().anyMatch(at -> zone.getOffset(at - Instants.DAY) != zone.getOffset(at + Instants.DAY));
  }

  private static boolean isNearEndOfLong(Calendar start, long millis) {
    Calendar calendar = inUtc(millis);
    if (start instanceof GregorianCalendar own) ((GregorianCalendar) calendar).setGregorianChange(own.getGregorianChange());
    calendar.setTimeInMillis(millis + 1);
    return Math.abs(calendar.get(Calendar.DAY_OF_YEAR) - (calendar.get(Calendar.ERA) == 0 ? 336 : 229)) < 3;
  }

  private static boolean isNearNewYear(long millis) {
    int day = inUtc(millis).get(Calendar.DAY_OF_YEAR);
    return day < 8 || day > 358;
  }

  private static Calendar inUtc(long millis) {
    return new Calendar.Builder().setTimeZone(TimeZone.getTimeZone("UTC")).setInstant(millis).build();
  }

  private static List<List<Object>> calls(Draw draw, Calendar calendar) {
    List<List<Object>> calls = new ArrayList<>();
    int kind = draw.between(0, 9);
    if (kind == 0) calls.add(List.of("clear"));
    int count = kind < 3 ? draw.between(1, 5) : kind < 6 ? draw.between(2, 4) : 1;
    while (count-- > 0) calls.add(kind < 3 ? change(draw, calendar) : call(draw, calendar));
    return calls;
  }

  /** A small step, which near a change of offset often ends in a skipped or a repeated hour. */
  private static List<Object> moveClock(Draw draw) {
    int field = draw.oneOf(Calendar.AM_PM, Calendar.HOUR, Calendar.HOUR_OF_DAY, Calendar.HOUR_OF_DAY, Calendar.MINUTE);
    return List.of(draw.oneOf("roll", "roll", "add", "set"), field, draw.between(-3, 3) + draw.oneOf(0, 0, 0, 24, -24));
  }

  private static List<Object> change(Draw draw, Calendar calendar) {
    int field = draw.chance(0.6) ? draw.between(1, 8) : draw.between(0, 14);
    if (draw.chance(0.1)) return List.of("clear", field);
    if (draw.chance(0.05)) return List.of("set", draw.between(15, 16), draw.between(-2, 5) * 1_800_000);
    if (field == Calendar.ERA) return List.of("set", field, draw.between(0, calendar.getMaximum(field)));
    int value = draw.chance(0.8) ? draw.between(0, MAXIMUM[field]) : draw.between(-9, MAXIMUM[field] + 40);
    boolean near = field == Calendar.YEAR && draw.chance(0.8);
    return List.of("set", field, near ? calendar.get(field) + draw.between(-3, 3) : value);
  }

  private static List<Object> call(Draw draw, Calendar calendar) {
    int field = draw.chance(0.6) ? draw.between(1, 8) : draw.between(0, 15);
    int amount = draw.chance(0.7) ? draw.between(-3, 3) : draw.between(-400, 400);
    switch (draw.between(0, 11)) {
      case 0:
        return change(draw, calendar);
      case 1:
        return List.of(draw.oneOf("getMinimum", "getGreatestMinimum", "getLeastMaximum", "getMaximum"), field);
      case 2:
      case 3:
        return List.of(draw.oneOf("getActualMinimum", "getActualMaximum", "getActualMaximum"), field);
      case 4:
        return draw.chance(0.5)
            ? List.of(draw.oneOf("getWeekYear", "getWeeksInWeekYear"))
            : List.of("setWeekDate", calendar.get(Calendar.YEAR), draw.between(-2, 55), draw.between(1, 7));
      case 5:
      case 6:
      case 7:
        return List.of("add", field, amount);
      default:
        return List.of("roll", field, amount);
    }
  }
}
