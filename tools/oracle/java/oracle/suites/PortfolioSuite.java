package oracle.suites;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.Date;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** The whole way from the demo's .properties files to text, as a Java application goes it. */
public final class PortfolioSuite implements Suite {
  private final ClassLoader messages;

  public PortfolioSuite() throws Exception {
    messages = new URLClassLoader(new URL[] {Path.of("examples/portfolio/public/messages").toUri().toURL()});
  }

  @Override
  public int size() {
    return 120;
  }

  @Override
  public Case draw(Draw draw) {
    Locale locale = Locale.forLanguageTag(draw.oneOf("en-US", "en-GB", "de-DE", "fr-FR", "ru-RU", "ja-JP"));
    String zone = draw.oneOf("America/New_York", "Europe/Berlin", "Europe/Moscow", "Asia/Kolkata");
    Date date = new Date(draw.betweenLongs(0, 2_000_000_000_000L));
    int shares = draw.oneOf(0, 1, draw.between(2, 100_000));
    double worth = draw.between(0, 100_000_000) / 1000.0;
    String key = draw.oneOf("title", "holding", "total", "updated");
    Object[] args =
        switch (key) {
          case "title" -> new Object[] {"Ana", date};
          case "holding" -> new Object[] {"AAA", shares, worth, draw.between(-9999, 9999) / 10000.0};
          case "total" -> new Object[] {worth};
          default -> new Object[] {date};
        };
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    String pattern = ResourceBundle.getBundle("Report", locale, messages).getString(key);
    return new Case()
        .with("locale", locale)
        .with("timeZone", zone)
        .with("key", key)
        .with("args", args)
        .expect(() -> new MessageFormat(pattern, locale).format(args));
  }
}
