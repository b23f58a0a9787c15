package oracle.newer;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
import oracle.Suite;

/** Which zone a long name stands for, in the countries that have a zone of their own for it and in others. */
public final class DateTimeZoneNameSuite implements Suite {
  private static final String[] LOCALES = {
    "en-US", "fr-CA", "en-GB", "en-JM", "en-PR", "en-BZ", "en-NG", "en-KE", "en-001", "es-MX", "es-CR", "es-PA", "es-ES",
    "fr-FR", "fr-TN", "fr-BE", "de-DE", "de-AT", "pt-BR", "ru-RU"
  };

  /** Among them are zones whose names start like another's: West Africa and WEST, Mexico's Pacific and the Pacific. */
  private static final String[] ZONES = {
    "America/Chicago", "America/New_York", "America/Halifax", "America/Denver", "America/Los_Angeles", "America/Hermosillo",
    "America/Santiago", "America/Manaus", "America/Sao_Paulo", "Europe/Berlin", "Europe/Athens", "Europe/Moscow",
    "Africa/Nairobi", "Africa/Maputo", "Asia/Tokyo", "Asia/Karachi", "Asia/Kolkata", "Australia/Perth", "Australia/Eucla"
  };

  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    String locale = draw.oneOf(LOCALES);
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm zzzz", Locale.forLanguageTag(locale));
    long millis = Instants.between(draw, 1990, 2024) / 60_000 * 60_000;
    ZonedDateTime written = Instant.ofEpochMilli(millis).atZone(ZoneId.of(draw.oneOf(ZONES)));
    String text = formatter.format(written);
    ZonedDateTime parsed = ZonedDateTime.parse(text, formatter);
    Case drawn = new Case().with("locale", locale).with("text", text);
    // The JDK takes the country's zone even for a daylight name that this zone has no use for.
    boolean isDaylightName = written.getZone().getRules().isDaylightSavings(written.toInstant());
    if (isDaylightName && !TimeZone.getTimeZone(parsed.getZone()).useDaylightTime()) {
      drawn.with("written", List.of(written.getZone().getId(), millis));
    }
    return drawn.with("expect", List.of(parsed.getZone().getId(), parsed.toInstant().toEpochMilli()));
  }
}
