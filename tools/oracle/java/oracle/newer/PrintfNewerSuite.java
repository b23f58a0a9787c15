package oracle.newer;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.suites.PrintfSuite;

/** Any double, whose digits JDK 21 made the shortest; and dates of any age, with the mended %tF of java.time values. */
public final class PrintfNewerSuite extends PrintfSuite {
  @Override
  public int size() {
    return 400;
  }

  @Override
  public Case draw(Draw draw) {
    if (draw.chance(0.5)) return date(draw);
    double value = Double.longBitsToDouble(draw.random.nextLong() >>> draw.oneOf(0, 0, 0, 12, 40, 60));
    String letter = draw.charOf(value == Math.rint(value) ? "eegaa" : "eegaafsh");
    return ask("en-US", "UTC", "%" + options(draw, letter) + letter, List.of(value));
  }

  private static Case date(Draw draw) {
    boolean far = draw.chance(0.4);
    long millis = far ? draw.betweenLongs(-70_000_000_000_000L, 300_000_000_000_000L) : draw.betweenLongs(0, 1L << 40);
    String zone = far ? "UTC" : draw.oneOf("UTC", "America/New_York", "Europe/Berlin");
    ZonedDateTime zoned = Instant.ofEpochMilli(millis).plusNanos(draw.between(0, 999_999)).atZone(ZoneId.of(zone));
    Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone(zone), Locale.US);
    calendar.setTimeInMillis(millis);
    Object value =
        draw.oneOf(new Date(millis), calendar, zoned, zoned.toLocalDateTime(), zoned.toLocalDate(), zoned.toLocalTime());
    String type = value instanceof Calendar ? "Calendar" : value.getClass().getSimpleName();
    Object written = value instanceof Calendar || value instanceof Date ? millis : zoned.toInstant().toString();
    return ask("en-US", value instanceof Date ? zone : "Asia/Tokyo", "%t" + draw.charOf(DATE_FIELDS), List.of(value))
        .with("args", List.of())
        .with("date", List.of(type, written, zone));
  }
}
