package oracle.newer;

import java.time.MonthDay;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import oracle.Case;
import oracle.Draw;
import oracle.JavaTime;
import oracle.Suite;

/** DateTimeFormatter on each kind of value, by Temporal's name for it. It runs on a JDK that has the letter F mended. */
public final class DateTimeFormatSuite implements Suite {
  @Override
  public int size() {
    return 600;
  }

  @Override
  public Case draw(Draw draw) {
    String locale = JavaTime.locale(draw);
    String drawn = draw.chance(0.2) ? draw.from(JavaTime.CONSTANTS) : JavaTime.pattern(draw, locale);
    boolean damaged = locale.equals("en-US") && !JavaTime.CONSTANTS.contains(drawn) && draw.chance(0.2);
    String source = damaged ? draw.damage(drawn, "[]'#{pbfdMSXOV") : drawn;
    ZonedDateTime zoned = JavaTime.value(draw, JavaTime.zone(draw));
    String kind =
        draw.chance(0.6)
            ? "ZonedDateTime"
            : draw.oneOf("Instant", "PlainDateTime", "PlainDate", "PlainTime", "PlainYearMonth", "PlainMonthDay");
    String override = draw.chance(0.3) ? JavaTime.zone(draw) : null;
    Object written =
        Case.attempt(
            () -> JavaTime.formatter(source, locale).withZone(override == null ? null : ZoneId.of(override)).format(narrow(zoned, kind)));
    if (written.toString().contains("ClassCast")) return Case.skipped("The JDK crashes on a padded number right before another");
    return new Case()
        .with("source", source)
        .with("locale", locale)
        .with("kind", kind)
        .with("instant", new long[] {zoned.toEpochSecond(), zoned.getNano()})
        .with("zone", zoned.getZone().getId())
        .with("override", override)
        .with("expect", written);
  }

  private static TemporalAccessor narrow(ZonedDateTime zoned, String kind) {
    return switch (kind) {
      case "Instant" -> zoned.toInstant();
      case "PlainDateTime" -> zoned.toLocalDateTime();
      case "PlainDate" -> zoned.toLocalDate();
      case "PlainTime" -> zoned.toLocalTime();
      case "PlainYearMonth" -> YearMonth.from(zoned);
      case "PlainMonthDay" -> MonthDay.from(zoned);
      default -> zoned;
    };
  }
}
