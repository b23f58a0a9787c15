package oracle;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.TimeZone;

/** Zones and instants, drawn where calendars go wrong: at the ends of months and years, and at changes of offset. */
public final class Instants {
  public static final long HOUR = 3_600_000L;
  public static final long DAY = 24 * HOUR;

  /** The last instant that a JavaScript Date holds. */
  public static final long MAX_DATE = 100_000_000 * DAY;

  /** Zones with an eventful past, on which recent releases of the tz database agree. */
  public static final List<String> ZONES =
      List.of(
          "UTC", "GMT+05:45", "America/New_York", "America/Los_Angeles", "America/Sao_Paulo", "America/St_Johns",
          "Europe/Berlin", "Europe/London", "Africa/Cairo", "Asia/Kolkata", "Asia/Tokyo", "Australia/Lord_Howe",
          "Pacific/Apia");

  private Instants() {}

  public static long of(int year, int month, int day) {
    return LocalDate.of(year, month, day).toEpochDay() * DAY;
  }

  public static long between(Draw draw, int firstYear, int lastYear) {
    return draw.betweenLongs(of(firstYear, 1, 1), of(lastYear + 1, 1, 1) - 1);
  }

  /** Half the time on a quarter of an hour. */
  public static long near(Draw draw, long millis, long reach) {
    long shift = draw.betweenLongs(-reach, reach);
    return millis + (draw.chance(0.5) ? shift : shift - shift % (HOUR / 4));
  }

  /** The zone's next change of offset, or {@code millis} when it has none. */
  public static long nextChange(String zone, long millis) {
    ZoneId id = TimeZone.getTimeZone(zone).toZoneId();
    ZoneOffsetTransition change = id.getRules().nextTransition(Instant.ofEpochMilli(millis));
    return change == null ? millis : change.toEpochSecond() * 1000;
  }

  /** Near the epoch, the end of 32-bit seconds, the start of java.util's zones, a year's new digit or an end of Date. */
  public static long nearLimit(Draw draw) {
    if (draw.chance(0.2)) return draw.oneOf(1, -1) * (MAX_DATE - draw.oneOf(0L, draw.betweenLongs(0, 2 * DAY)));
    long limit = draw.oneOf(0L, 1000L << 31, of(1900, 1, 1), of(0, 1, 1), of(1, 1, 1), of(100, 1, 1), of(10_000, 1, 1));
    return draw.oneOf(limit - 1, limit, near(draw, limit, 3 * DAY));
  }

  public static long any(Draw draw, String zone) {
    switch (draw.between(0, 9)) {
      case 0:
        return between(draw, -3000, 12000);
      case 1:
      case 2:
        return near(draw, of(draw.between(1890, 2060), 1, 1), 8 * DAY);
      case 3:
        return near(draw, of(draw.between(1970, 2040), draw.between(1, 12), 1), 3 * DAY);
      case 4:
      case 5:
        return near(draw, nextChange(zone, between(draw, 1970, 2040)), 2 * HOUR);
      case 6:
        return near(draw, nextChange(zone, between(draw, 1970, 2040)), 2 * HOUR) + draw.between(-8, 8) * DAY;
      default:
        return between(draw, 1890, 2060);
    }
  }
}
