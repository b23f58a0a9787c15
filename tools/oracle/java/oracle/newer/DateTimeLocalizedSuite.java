package oracle.newer;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
import oracle.Suite;

/** Localized styles, templates and zone names: the text, and the instant that it reads back as, if any. */
public final class DateTimeLocalizedSuite implements Suite {
  private static final String[] TEMPLATES = {
    "yMMM", "yMMMM", "yMd", "yMMMd", "yMMMEd", "MMMd", "MMMMd", "Md", "MEd", "Ed", "GyMMMd", "Hm", "Hms", "jm", "ms",
    "dM", "yMMMMMM", "hH", "x"
  };

  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    String locale = draw.oneOf("en-US", "de-DE", "fr-FR", "ru-RU");
    String method = draw.oneOf("ofLocalizedDate", "ofLocalizedTime", "ofLocalizedPattern", "ofPattern");
    String argument =
        switch (method) {
          case "ofLocalizedDate" -> draw.oneOf(FormatStyle.values()).name();
          case "ofLocalizedTime" -> draw.oneOf("SHORT", "MEDIUM", "FULL");
          case "ofLocalizedPattern" -> draw.oneOf(TEMPLATES);
          default -> "uuuu-MM-dd HH:mm " + (locale.equals("en-US") ? draw.oneOf("z", "zzzz", "v", "vvvv") : "zzzz");
        };
    String zone = draw.oneOf("America/New_York", "America/Los_Angeles", "America/Chicago", "UTC", "+05:30");
    long start = Instants.between(draw, 1975, 2035);
    long change = Instants.nextChange(zone.replace("+", "GMT+"), start);
    long millis = Instants.near(draw, change, draw.oneOf(2, 4000) * Instants.HOUR);
    return new Case()
        .with("method", method)
        .with("argument", argument)
        .with("locale", locale)
        .with("zone", zone)
        .with("millis", millis)
        .expect(
            () -> {
              DateTimeFormatter formatter = create(method, argument).withLocale(Locale.forLanguageTag(locale));
              String text = formatter.withZone(ZoneId.of(zone)).format(Instant.ofEpochMilli(millis));
              TemporalAccessor parsed = formatter.parse(text);
              boolean instant = parsed.isSupported(ChronoField.INSTANT_SECONDS);
              return Arrays.asList(text, instant ? Instant.from(parsed).toEpochMilli() : null);
            });
  }

  private static DateTimeFormatter create(String method, String argument) {
    return switch (method) {
      case "ofLocalizedDate" -> DateTimeFormatter.ofLocalizedDate(FormatStyle.valueOf(argument));
      case "ofLocalizedTime" -> DateTimeFormatter.ofLocalizedTime(FormatStyle.valueOf(argument));
      case "ofLocalizedPattern" -> DateTimeFormatter.ofLocalizedPattern(argument);
      default -> DateTimeFormatter.ofPattern(argument);
    };
  }
}
