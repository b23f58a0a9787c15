package oracle.suites;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
import oracle.Suite;

/** Calls on a Calendar.Builder, and the settings and instant of the calendar that it builds. */
public final class CalendarBuilderSuite implements Suite {
  @Override
  public int size() {
    return 400;
  }

  @Override
  public Case draw(Draw draw) {
    List<List<Object>> calls = new ArrayList<>();
    for (int count = draw.between(0, 5); count > 0; count--) calls.add(call(draw));
    if (calls.toString().matches("(?=.*setWeekDate).*(th-TH|buddhist).*")) return Case.skipped(DateDraws.BUDDHIST_WEEK_YEAR);
    return new Case().with("calls", calls).expect(() -> describe(build(calls)));
  }

  private static List<Object> call(Draw draw) {
    return switch (draw.between(0, 11)) {
      case 0 -> List.of("setInstant", Instants.between(draw, 1500, 2100));
      case 1 -> List.of("set", draw.oneOf(2, 5, 6, 7, 9, 10, 11, 14, 17), draw.between(0, 12));
      case 2, 3 -> List.of("setDate", draw.between(1975, 2040), draw.between(0, 12), draw.between(1, 32));
      case 4 -> List.of("setTimeOfDay", draw.between(0, 24), draw.between(0, 60), draw.between(0, 59));
      case 5 -> List.of("setWeekDate", draw.between(1975, 2040), draw.oneOf(1, 20, 52, 53), draw.between(1, 7));
      case 6 -> List.of("setTimeZone", draw.from(Instants.ZONES));
      case 7 -> List.of("setLenient", draw.chance(0.3));
      case 8 -> List.of("setCalendarType", draw.oneOf("gregory", "gregorian", "iso8601", "iso8601", "buddhist", "japanese", "hebrew"));
      case 9, 10 -> List.of("setLocale", draw.oneOf("de-DE", "ar-EG", "th-TH", "ja-JP-u-ca-japanese", "en-US-u-ca-iso8601", "en-US-u-fw-tue"));
      default -> List.of("setWeekDefinition", draw.between(0, 7), draw.between(1, 7));
    };
  }

  private static Calendar build(List<List<Object>> calls) {
    Calendar.Builder builder = new Calendar.Builder();
    for (List<Object> call : calls) {
      Object first = call.get(1);
      int[] numbers = call.stream().filter(Integer.class::isInstance).mapToInt(Integer.class::cast).toArray();
      switch ((String) call.get(0)) {
        case "setInstant" -> builder.setInstant((long) first);
        case "set" -> builder.set(numbers[0], numbers[1]);
        case "setDate" -> builder.setDate(numbers[0], numbers[1], numbers[2]);
        case "setTimeOfDay" -> builder.setTimeOfDay(numbers[0], numbers[1], numbers[2]);
        case "setWeekDate" -> builder.setWeekDate(numbers[0], numbers[1], numbers[2]);
        case "setTimeZone" -> builder.setTimeZone(TimeZone.getTimeZone((String) first));
        case "setLenient" -> builder.setLenient((boolean) first);
        case "setCalendarType" -> builder.setCalendarType((String) first);
        case "setLocale" -> builder.setLocale(Locale.forLanguageTag((String) first));
        default -> builder.setWeekDefinition(numbers[0], numbers[1]);
      }
    }
    return builder.build();
  }

  private static List<Object> describe(Calendar calendar) {
    return List.of(
        calendar.getCalendarType(),
        calendar.isSet(Calendar.MINUTE),
        calendar.isLenient(),
        calendar.getFirstDayOfWeek(),
        calendar.getMinimalDaysInFirstWeek(),
        calendar.toInstant().toString(),
        calendar.get(Calendar.YEAR),
        calendar.get(Calendar.DAY_OF_MONTH));
  }
}
