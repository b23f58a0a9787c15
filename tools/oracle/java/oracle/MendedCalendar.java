package oracle;

import static java.util.Calendar.*;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TimeZone;

/**
 * Makes calls on a Calendar. Where the JDK strays from what its own {@code get} says, it can work the answer out from
 * calls that the JDK gets right, and it tells which kinds of fault it went round.
 */
public final class MendedCalendar {
  /** Julian dates fall on the same weekdays every 28 years, so weeks before Christ are those of 28 years later. */
  private static final long JULIAN_CYCLE = 10_227 * Instants.DAY;

  public final Set<String> mends = new LinkedHashSet<>();
  private final Calendar calendar;
  private final boolean isMending;

  public MendedCalendar(Calendar calendar, boolean isMending) {
    this.calendar = (Calendar) calendar.clone();
    this.isMending = isMending;
  }

  /** What the calls return, followed by the instant and all the fields. */
  public List<Object> answers(List<List<Object>> calls) throws Exception {
    List<Object> answers = new ArrayList<>();
    for (List<Object> call : calls) {
      Object answer = isMending ? mend(call) : invoke(calendar, call);
      if (answer != null) answers.add(answer);
    }
    answers.add(calendar.getTimeInMillis());
    for (int field = 0; field < FIELD_COUNT; field++) answers.add(calendar.get(field));
    return answers;
  }

  public static Object invoke(Calendar calendar, List<Object> call) throws Exception {
    Class<?>[] types = new Class<?>[call.size() - 1];
    Arrays.fill(types, int.class);
    try {
      return Calendar.class.getMethod((String) call.get(0), types).invoke(calendar, call.subList(1, call.size()).toArray());
    } catch (InvocationTargetException wrapper) {
      throw (Exception) wrapper.getCause();
    }
  }

  /** A copy whose fields are resolved, however they conflict. */
  public static Calendar peek(Calendar calendar) {
    Calendar copy = (Calendar) calendar.clone();
    copy.setLenient(true);
    copy.get(YEAR);
    return copy;
  }

  private Object mend(List<Object> call) throws Exception {
    String method = (String) call.get(0);
    int field = call.size() > 1 ? (int) call.get(1) : -1;
    boolean isWeekField = field == WEEK_OF_YEAR || field == WEEK_OF_MONTH;
    if (!(calendar instanceof GregorianCalendar)) {
      if (!method.startsWith("getActual") || !(isWeekField || field == MONTH)) return invoke(calendar, call);
      mends.add("bounds");
      return boundByReading(field, method.endsWith("Maximum"));
    }
    if (method.equals("getLeastMaximum") && (isWeekField || field == DAY_OF_WEEK_IN_MONTH)) {
      // The JDK looks for the days around the Gregorian change in the calendar's zone, and may miss one.
      mends.add("bounds");
      return invoke(twin(TimeZone.getTimeZone("UTC")), call);
    }
    boolean isBuddhist = calendar.getCalendarType().equals("buddhist");
    boolean isBeforeChrist = peek(calendar).get(ERA) == GregorianCalendar.BC;
    boolean isWeekDate = method.equals("setWeekDate") || method.equals("getWeeksInWeekYear");
    boolean countsWeeks = method.equals("getWeekYear") || (isWeekField && method.matches("roll|getActualMaximum"));
    if (isBeforeChrist && (isWeekDate || countsWeeks)) mends.add("beforeChrist");
    else if (isBuddhist && isWeekDate) mends.add("buddhist");
    else return invoke(calendar, call);

    if (method.equals("setWeekDate")) setWeekDate(field, (int) call.get(2), (int) call.get(3), isBuddhist ? 543 : 0);
    else return afterChrist(call, isBeforeChrist, isBuddhist ? 543 : 0);
    return null;
  }

  /** A plain Gregorian calendar with the same settings. */
  private GregorianCalendar twin(TimeZone zone) {
    GregorianCalendar twin = new GregorianCalendar(zone);
    twin.setGregorianChange(((GregorianCalendar) calendar).getGregorianChange());
    twin.setFirstDayOfWeek(calendar.getFirstDayOfWeek());
    twin.setMinimalDaysInFirstWeek(calendar.getMinimalDaysInFirstWeek());
    return twin;
  }

  private void setWeekDate(int year, int week, int weekday, int yearsAhead) {
    GregorianCalendar twin = twin(TimeZone.getTimeZone("UTC"));
    twin.setLenient(calendar.isLenient());
    int cycles = year - yearsAhead < 2 ? (yearsAhead - year) / 28 + 2 : 0;
    twin.setWeekDate(year - yearsAhead + 28 * cycles, week, weekday);
    twin.setTimeInMillis(twin.getTimeInMillis() - cycles * JULIAN_CYCLE);
    calendar.set(WEEK_OF_YEAR, twin.get(WEEK_OF_YEAR));
    calendar.set(ERA, twin.get(ERA));
    calendar.set(twin.get(YEAR) + yearsAhead, twin.get(MONTH), twin.get(DAY_OF_MONTH));
    calendar.get(YEAR);
  }

  private Object afterChrist(List<Object> call, boolean isBeforeChrist, int yearsAhead) throws Exception {
    boolean resolves = call.get(0).equals("roll") || call.get(0).equals("getWeekYear");
    if (call.get(0).equals("roll") && (int) call.get(2) == 0) return null;
    long millis = (resolves ? calendar : peek(calendar)).getTimeInMillis();
    int cycles = isBeforeChrist ? (int) ((Instants.of(100, 1, 1) - millis) / JULIAN_CYCLE) : 0;
    GregorianCalendar twin = twin(calendar.getTimeZone());
    twin.setTimeInMillis(millis + cycles * JULIAN_CYCLE);
    Object answer = invoke(twin, call);
    if (call.get(0).equals("roll")) calendar.setTimeInMillis(twin.getTimeInMillis() - cycles * JULIAN_CYCLE);
    return call.get(0).equals("getWeekYear") ? (int) answer - 28 * cycles - yearsAhead : answer;
  }

  /** The least or greatest value that {@code get} gives on the days of this month, or of this year of the era. */
  private int boundByReading(int field, boolean isMaximum) {
    if (field == WEEK_OF_MONTH && !isMaximum) return calendar.getMinimum(field);
    Calendar now = peek(calendar);
    List<Integer> values = new ArrayList<>();
    for (int days = -366; days <= 366; days++) {
      Calendar other = (Calendar) now.clone();
      other.add(DAY_OF_MONTH, days);
      boolean isSameYear = other.get(ERA) == now.get(ERA) && other.get(YEAR) == now.get(YEAR);
      boolean isLastYearsWeek = field == WEEK_OF_YEAR && other.get(DAY_OF_YEAR) < 7 && other.get(field) > 1;
      if (isSameYear && !isLastYearsWeek && (field != WEEK_OF_MONTH || other.get(MONTH) == now.get(MONTH))) values.add(other.get(field));
    }
    return values.stream().reduce(isMaximum ? Math::max : Math::min).orElse(isMaximum ? 0 : 1);
  }
}
