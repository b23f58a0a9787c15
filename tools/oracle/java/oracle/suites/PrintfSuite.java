package oracle.suites;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Date;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** java.util.Formatter: each conversion with any flags, and which exception each refusal is. */
public class PrintfSuite implements Suite {
  protected static final String DATE_FIELDS = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc";

  @Override
  public int size() {
    return 900;
  }

  @Override
  public Case draw(Draw draw) {
    StringBuilder pattern = new StringBuilder();
    List<Object> args = new ArrayList<>();
    // Locales whose names or symbols are the same in the JDK's version of CLDR and the host's.
    boolean dates = draw.chance(0.25);
    String locale =
        dates
            ? draw.oneOf("en-US", "en-US", "de-DE", "fr-FR", "tr-TR", "th-TH", "ar-EG", "ja-JP-u-ca-japanese")
            : draw.oneOf("en-US", "de-DE", "fr-FR", "tr-TR", "hi-IN", "ar-EG", "sv-SE", "el-GR", "th-u-nu-thai", "und");
    for (int count = draw.oneOf(1, 1, 1, 2, 3); count > 0; count--) {
      String letter = dates ? draw.charOf("ttT") : draw.charOf("bBhHsSsScCddddoxXeEfffffgGgaA");
      String rest = options(draw, letter) + letter + (dates ? dateField(draw, locale) : "");
      args.add(argument(draw, letter.toLowerCase(Locale.ROOT).charAt(0)));
      pattern.append(draw.oneOf("", "", " ", "a", "%%", "%n")).append('%').append(rest);
      if (draw.chance(0.15)) pattern.append(draw.oneOf("%<", "%" + args.size() + "$")).append(rest);
    }
    if (draw.chance(0.08)) pattern.append('%').append(draw.repeat(0, 4, () -> draw.charOf("019$<-.%%nbtqF ")));
    String zone = draw.oneOf("UTC", "America/New_York", "Europe/Berlin", "Asia/Kolkata", "GMT-03:30");
    return ask(locale, zone, pattern.toString(), args);
  }

  protected static Case ask(String locale, String zone, String pattern, List<Object> args) {
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    return new Case()
        .with("locale", locale)
        .with("zone", zone)
        .with("pattern", pattern)
        .with("args", args)
        .expect(
            () -> {
              try {
                return String.format(Locale.forLanguageTag(locale), pattern, args.toArray());
              } catch (IllegalFormatException refusal) {
                return Map.of("refused", refusal.getClass().getSimpleName());
              }
            });
  }

  /** Leaves out the names that differ by version of the data: zones outside English, and short Thai ones. */
  private static String dateField(Draw draw, String locale) {
    if (locale.equals("en-US")) return draw.charOf(DATE_FIELDS);
    return draw.charOf(DATE_FIELDS.replaceAll(locale.equals("th-TH") ? "[Zcapr]" : "[Zc]", ""));
  }

  protected static String options(Draw draw, String letter) {
    boolean numeric = "doxXeEfgGaA".contains(letter);
    String flags = draw.chance(numeric ? 0.7 : 0.2) ? draw.repeat(1, 2, () -> draw.charOf("--#+ 00,,(")) : "";
    String width = draw.chance(flags.matches(".*[-0].*") ? 0.9 : 0.3) ? String.valueOf(draw.between(1, 24)) : "";
    boolean precise = draw.chance("eEfgGaAsSbh".contains(letter) ? 0.6 : 0.03);
    return flags + width + (precise ? "." + draw.between(0, draw.oneOf(3, 8, 20)) : "");
  }

  /** Only values that stand for one Java type in JavaScript: no whole double as text, and no int as a float. */
  private static Object argument(Draw draw, char conversion) {
    if (draw.chance(0.04)) return draw.oneOf(null, null, true, "text");
    switch (conversion) {
      case 'c':
        return draw.<Object>oneOf('a', 'ß', 'i', 0x41, 0x1f600, 0xd800, 0x110000, -1, 1.5, BigInteger.TEN);
      case 'd':
      case 'o':
      case 'x':
        return draw.chance(0.03) ? (Object) 1.5 : integer(draw);
      case 't':
        long millis = draw.betweenLongs(315_532_800_000L, 2_000_000_000_000L);
        return draw.chance(0.2) ? (Object) millis : new Date(millis);
      case 'b':
      case 'h':
      case 's':
        Object text = draw.oneOf("", "text", "Straße", "ıi", "άλφα", "😀x");
        Object date = new Date(draw.betweenLongs(315_532_800_000L, 2_000_000_000_000L));
        return draw.oneOf(text, text, draw.chance(0.5), integer(draw), 1.5, -1e-5, 12345678.5, Double.NaN, date);
      default:
        if (draw.chance(0.02)) return BigInteger.ONE;
        if (draw.chance(0.1)) return draw.oneOf(0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, 0.5, 1.005, 999999.5, 9.9995e-5);
        BigDecimal decimal = BigDecimal.valueOf(draw.between(1, 99_999) * draw.oneOf(1, 5, -5), draw.between(-6, 10));
        return draw.chance(0.2) ? decimal.multiply(decimal).multiply(decimal) : (Object) decimal.doubleValue();
    }
  }

  private static Object integer(Draw draw) {
    if (draw.chance(0.25)) return new BigInteger(draw.between(1, 100), draw.random).multiply(BigInteger.valueOf(draw.oneOf(1, -1)));
    long value = draw.random.nextLong() >> draw.between(11, 63);
    return value == (int) value ? (Object) (int) value : (Object) value;
  }
}
