package oracle.suites;

import java.util.Calendar;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** {@code String.format} on texts as bundles have them. The arguments are a text, an integer, a double and a date. */
public class PrintfMessageSuite implements Suite {
  @Override
  public Case draw(Draw draw) {
    Locale locale = Locale.forLanguageTag(draw.oneOf("en-US", "de-DE", "fr-FR", "en-IN", "tr-TR", "ar-EG", "mr-IN", "de-CH"));
    String text = draw.oneOf("file", "it's 100%", "", "{0} %s", null);
    long integer = draw.oneOf(0L, 7L, -42L, 1234567L, 9876543210L);
    double decimal = draw.oneOf(0.5, -1234.567, 1.005, 12345678.25, 1e-4);
    long millis = draw.betweenLongs(0, 2_000_000_000_000L);
    Calendar date = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"), locale);
    date.setTimeInMillis(millis);
    String pattern = (draw.chance(0.3) ? "%s %d %f" : "") + draw.repeat(1, 5, () -> piece(draw));
    return new Case()
        .with("locale", locale.toLanguageTag())
        .with("pattern", pattern)
        .with("args", new Object[] {text, integer, decimal, Map.of("millis", millis)})
        .expect(() -> String.format(locale, pattern, text, integer, decimal, date));
  }

  private static String piece(Draw draw) {
    if (draw.chance(0.03)) return draw.oneOf("%q", "%-s", "%2$.2d", "%0$s", "%3$d", "% %");
    return draw.oneOf(
        " of ", "'", "{0}", "%%", "%n", "%3%", "%1$s", "%1$S", "%1$-8s|", "%1$6.2s", "%1$b", "%2$s", "%3$s", "%2$d", "%2$,d",
        "%2$+08d", "%2$(,d", "%2$d=%<s", "%3$.2f", "%3$,.1f", "%3$10.3e", "%3$g", "%4$tY", "%4$tF", "%4$tH:%<tM", "%4$tz");
  }
}
