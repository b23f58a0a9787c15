package oracle.newer;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
import oracle.Suite;

/** localizedBy: the decimal style, the text in the locale's digits and calendar, and what parseBest makes of it. */
public final class DateTimeLocalizedBySuite implements Suite {
  private static final String[] LOCALES = {
    "en-US", "de-DE", "sv-SE", "ar-EG", "fa-IR", "mr-IN", "hi-IN-u-nu-deva", "th-TH", "th-TH-u-nu-thai", "en-u-nu-fullwide"
  };
  private static final String[] CALENDARS = {
    "th-TH-u-ca-buddhist", "en-US-u-ca-buddhist", "ja-JP-u-ca-japanese", "en-US-u-ca-japanese"
  };
  private static final String[] PATTERNS = {"uuuu-MM-dd[ HH:mm:ss.SSS[ VV]]", "d/M/y[ H:mm[ XXX]]"};

  @Override
  public int size() {
    return 200;
  }

  @Override
  public Case draw(Draw draw) {
    boolean hasCalendar = draw.chance(0.4);
    String locale = draw.oneOf(hasCalendar ? CALENDARS : LOCALES);
    String pattern = hasCalendar ? draw.oneOf("G y-MM-dd", "GGGG y-M-d[ HH:mm]", "uuuu-MM-dd", "FULL", "LONG", "MEDIUM", "SHORT") : draw.oneOf(PATTERNS);
    boolean isStyle = pattern.matches("[A-Z]+");
    DateTimeFormatter plain = isStyle ? DateTimeFormatter.ofLocalizedDate(FormatStyle.valueOf(pattern)) : DateTimeFormatter.ofPattern(pattern);
    DateTimeFormatter formatter = plain.localizedBy(Locale.forLanguageTag(locale));
    long millis = Instants.between(draw, 1900, 2060);
    ZonedDateTime zoned = java.time.Instant.ofEpochMilli(millis).atZone(java.time.ZoneId.of("Asia/Tokyo"));
    int kind = draw.between(0, 2);
    TemporalAccessor value = List.<TemporalAccessor>of(zoned, zoned.toLocalDateTime(), zoned.toLocalDate()).get(kind);
    return new Case()
        .with("locale", locale)
        .with("pattern", pattern)
        .with("millis", millis)
        .with("kind", kind)
        .expect(
            () -> {
              String text = formatter.format(value);
              TemporalAccessor best = formatter.parseBest(text, ZonedDateTime::from, LocalDateTime::from, LocalDate::from);
              return List.of(formatter.getDecimalStyle().toString(), text, best.getClass().getSimpleName(), LocalDate.from(best).toString());
            });
  }
}
