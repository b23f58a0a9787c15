package oracle;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formatters and values for the suites of DateTimeFormatter. */
public final class JavaTime {
  public static final List<String> CONSTANTS =
      words(
          "BASIC_ISO_DATE ISO_DATE ISO_DATE_TIME ISO_INSTANT ISO_LOCAL_DATE ISO_LOCAL_DATE_TIME ISO_LOCAL_TIME"
              + " ISO_OFFSET_DATE ISO_OFFSET_DATE_TIME ISO_OFFSET_TIME ISO_ORDINAL_DATE ISO_TIME ISO_WEEK_DATE"
              + " ISO_ZONED_DATE_TIME RFC_1123_DATE_TIME");

  /** ChronoField's and IsoFields' constants, in the order of their names. */
  public static final Map<String, TemporalField> FIELDS = new TreeMap<>();

  static {
    for (ChronoField field : ChronoField.values()) FIELDS.put(field.name(), field);
    FIELDS.put("DAY_OF_QUARTER", IsoFields.DAY_OF_QUARTER);
    FIELDS.put("QUARTER_OF_YEAR", IsoFields.QUARTER_OF_YEAR);
    FIELDS.put("WEEK_OF_WEEK_BASED_YEAR", IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    FIELDS.put("WEEK_BASED_YEAR", IsoFields.WEEK_BASED_YEAR);
  }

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

  /** The text with a character changed, or with two digits replaced by a value at the end of some range. */
  public static String damage(Draw draw, String text) {
    if (draw.chance(0.4)) return draw.damage(text, "0123456789+-:. tzZ");
    int at = draw.between(0, text.length() - 1);
    if (!text.substring(at).matches("\\d\\d.*")) return text;
    return text.substring(0, at) + draw.oneOf("00", "12", "13", "24", "29", "31", "53", "60") + text.substring(at + 2);
  }

  /**
   * Expects the date, time, instant and excess days that a text gives, or the error index. Where the JDK misplaces an
   * error, in a padded field or a bad offset, only the refusal is compared.
   */
  public static Case parsed(Case drawn, DateTimeFormatter formatter, String text, boolean isPadded) {
    try {
      TemporalAccessor parsed = formatter.parse(text);
      return noteLoneInstant(drawn, parsed, text).with("expect", describe(parsed));
    } catch (DateTimeParseException failure) {
      if (failure.getMessage().contains("overflow")) return Case.skipped("The JDK's arithmetic overflows in a lenient field");
      boolean isMisplaced = isPadded || failure.getCause() instanceof IndexOutOfBoundsException || failure.getMessage().contains("Hour[0-23");
      return isMisplaced ? drawn.with("unplaced", true).with("expect", -1) : drawn.with("expect", failure.getErrorIndex());
    }
  }

  /** As {@link #parsed}, for a weekday in an aligned week. The JDK's lenient style misses that, so the smart one answers too. */
  public static Case parsedInAlignedWeek(Case drawn, DateTimeFormatter formatter, String text, boolean isPadded) {
    if (formatter.getResolverStyle() != ResolverStyle.LENIENT) return parsed(drawn, formatter, text, isPadded);
    try {
      TemporalAccessor smart = formatter.withResolverStyle(ResolverStyle.SMART).parse(text);
      noteLoneInstant(drawn, smart, text).with("smart", describe(smart));
    } catch (DateTimeParseException failure) {
      // A failure with a cause came while resolving, and one without came before the styles part.
      if (failure.getCause() != null) return Case.skipped("The JDK misses a weekday in an aligned week that overflows");
    }
    return parsed(drawn, formatter, text, isPadded);
  }

  /** Expects the value of each field, with {@code _} for one that is not supported, and what {@code get} says of one. */
  public static Case accessed(Case drawn, Draw draw, TemporalAccessor parsed) {
    StringJoiner values = new StringJoiner(" ");
    for (TemporalField field : FIELDS.values()) {
      Object value = parsed.isSupported(field) ? Case.attempt(() -> parsed.getLong(field)) : "_";
      if (value instanceof Map) return Case.skipped("The JDK says that a field is supported, and then has no value for it");
      values.add(value.toString());
    }
    String asked = draw.from(List.copyOf(FIELDS.keySet()));
    return drawn.with("asked", asked).with("expect", List.of(values, Case.attempt(() -> parsed.get(FIELDS.get(asked)))));
  }

  private static List<Object> describe(TemporalAccessor parsed) {
    LocalDate date = parsed.query(TemporalQueries.localDate());
    LocalTime time = parsed.query(TemporalQueries.localTime());
    boolean isInstant = parsed.isSupported(ChronoField.INSTANT_SECONDS);
    return Arrays.asList(
        date == null ? null : List.of(date.getYear(), date.getMonthValue(), date.getDayOfMonth()),
        time == null ? null : time.toNanoOfDay(),
        isInstant ? parsed.getLong(ChronoField.INSTANT_SECONDS) : null,
        parsed.query(DateTimeFormatter.parsedExcessDays()).getDays());
  }

  private static Case noteLoneInstant(Case drawn, TemporalAccessor parsed, String text) {
    boolean isLone = parsed.isSupported(ChronoField.INSTANT_SECONDS) && parsed.query(TemporalQueries.zone()) == null;
    return isLone ? drawn.with("withDateAndTime", atWrittenOffset(parsed, text)) : drawn;
  }

  private static List<Object> atWrittenOffset(TemporalAccessor parsed, String text) {
    Matcher written = Pattern.compile("(?i)T\\d+:\\d+:[\\d.]+([+-]\\d\\d(:\\d\\d)*)(?!\\d)").matcher(text);
    ZoneOffset offset = written.find() ? ZoneOffset.of(written.group(1)) : ZoneOffset.UTC;
    long seconds = parsed.getLong(ChronoField.INSTANT_SECONDS);
    int nanos = Math.floorMod(parsed.getLong(ChronoField.NANO_OF_SECOND), 1_000_000_000);
    if (Math.abs(seconds) > 1e15) return null;
    return describe(LocalDateTime.ofEpochSecond(seconds, nanos, offset).atOffset(offset).toZonedDateTime()).subList(0, 3);
  }

  /** A constant by its name, or else a pattern. */
  public static DateTimeFormatter formatter(String source, String locale) throws Exception {
    if (CONSTANTS.contains(source)) return (DateTimeFormatter) DateTimeFormatter.class.getField(source).get(null);
    return DateTimeFormatter.ofPattern(source, Locale.forLanguageTag(locale));
  }
}
