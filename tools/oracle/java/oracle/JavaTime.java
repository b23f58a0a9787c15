package oracle;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Formatters and values for the suites of DateTimeFormatter. */
public final class JavaTime {
  public static final List<String> CONSTANTS =
      words(
          "BASIC_ISO_DATE ISO_DATE ISO_DATE_TIME ISO_INSTANT ISO_LOCAL_DATE ISO_LOCAL_DATE_TIME ISO_LOCAL_TIME"
              + " ISO_OFFSET_DATE ISO_OFFSET_DATE_TIME ISO_OFFSET_TIME ISO_ORDINAL_DATE ISO_TIME ISO_WEEK_DATE"
              + " ISO_ZONED_DATE_TIME RFC_1123_DATE_TIME");

  /** Runs whose text is the same in every version of the locale data, for the locales drawn here. */
  private static final List<String> RUNS =
      words(
          "u uu uuu uuuu uuuuu y yy yyy yyyy Y YY YYYY Q QQ q M MM MMMM MMMMM L LL LLLL w ww W d dd D DD DDD F g gggggg"
              + " EEEE EEEEE e ee eeee c cccc h hh H HH k kk K KK m mm s ss S SS SSS SSSSSS SSSSSSSSS A AAAA n nnn N VV"
              + " O OOOO X XX XXX XXXX XXXXX x xx xxx xxxx xxxxx Z ZZZ ZZZZ ZZZZZ");

  private static final List<String> ENGLISH_RUNS =
      words("G GGGG GGGGG QQQ QQQQ QQQQQ qqqq MMM LLL E EEE ccc a B BBBB BBBBB");

  private JavaTime() {}

  public static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  public static String locale(Draw draw) {
    return draw.oneOf("en-US", "en-US", "de-DE", "fr-FR", "ru-RU");
  }

  public static String zone(Draw draw) {
    String zone = draw.chance(0.85) ? draw.from(Instants.ZONES) : draw.oneOf("+05:30", "-08:00", "-00:30");
    return zone.replace("GMT", "");
  }

  public static ZonedDateTime value(Draw draw, String zone) {
    long millis = Instants.any(draw, zone.matches("[+-].*") ? "UTC" : zone);
    int nanos = draw.oneOf(0, 0, draw.between(0, 999) * 1000, draw.between(0, 999_999));
    return Instant.ofEpochMilli(millis).plusNanos(nanos).atZone(ZoneId.of(zone));
  }

  /** Any runs, apart or abutting, some of them padded or optional. */
  public static String pattern(Draw draw, String locale) {
    return draw.repeat(
        1,
        5,
        () -> {
          String run = draw.from(locale.equals("en-US") && draw.chance(0.25) ? ENGLISH_RUNS : RUNS);
          String separator = draw.oneOf(" ", " ", "-", ":", "/", ", ", "'T'", "''", "'o''clock'", "");
          if (draw.chance(0.05)) return "p".repeat(draw.between(1, 9)) + run + " ";
          return draw.chance(0.12) ? "[" + run + separator + "]" : run + separator;
        });
  }

  /** A constant by its name, or else a pattern. */
  public static DateTimeFormatter formatter(String source, String locale) throws Exception {
    if (CONSTANTS.contains(source)) return (DateTimeFormatter) DateTimeFormatter.class.getField(source).get(null);
    return DateTimeFormatter.ofPattern(source, Locale.forLanguageTag(locale));
  }
}
