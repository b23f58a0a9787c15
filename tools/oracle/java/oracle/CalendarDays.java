package oracle;

import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.LocalDate;
import java.util.List;

/** Days on which calendars go wrong. */
public final class CalendarDays {
  public static final long DAY = 86_400_000L;

  /** The starts of the Japanese and Minguo eras, of Japan's Gregorian dates, and the ends of the Umm al-Qura table. */
  private static final List<String> TURNS =
      List.of(
          "1873-01-01", "1882-11-12", "1912-01-01", "1912-07-30", "1926-12-25", "1989-01-08", "2019-05-01", "2174-11-26");

  private CalendarDays() {}

  /** An epoch day between two Gregorian years: a third near a change of era or a limit, and a third near a new year or month. */
  public static long draw(Draw draw, String calendar, int firstYear, int lastYear) {
    long any = draw.betweenLongs(LocalDate.of(firstYear, 1, 1).toEpochDay(), LocalDate.of(lastYear, 12, 31).toEpochDay());
    switch (draw.between(0, 2)) {
      case 0:
        return LocalDate.parse(draw.from(TURNS)).toEpochDay() + (draw.chance(0.6) ? draw.between(-3, 3) : draw.between(-400, 400));
      case 1:
        Calendar fields = Calendar.getInstance(TimeZone.GMT_ZONE, ULocale.forLanguageTag("en-u-ca-" + calendar));
        fields.setTimeInMillis(any * DAY);
        return any - fields.get(draw.chance(0.6) ? Calendar.DAY_OF_YEAR : Calendar.DAY_OF_MONTH) + draw.between(-3, 4);
      default:
        return any;
    }
  }
}
