import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.text.*;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.*;

/**
 * What a JVM itself writes, for texts.ts to write again from a snapshot. It shares no code with the snapshot program.
 * The arguments are language tags; with none it takes every locale. A line is: tag, topic, texts, between tabs.
 * A topic whose values are drawn has them in its name, and then the draw's number: {@code drawn numbers@0.5@0}.
 */
public final class Texts {
  private static final PrintStream OUT =
      new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
  private static final long SUMMER = 1_695_395_045_000L;
  private static final long DAY = 86_400_000L;
  private static final String[] ZONES = {"Europe/Berlin", "Europe/Paris", "America/Los_Angeles", "Asia/Kolkata"};
  private static final String[] DRAWN_ZONES = System.getProperty("zones", "UTC").split(",");
  private static final int DRAWS = Integer.getInteger("draws", 0);

  public static void main(String[] args) throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    Set<String> tags = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    tags.addAll(List.of(args));
    if (args.length == 0) for (Locale locale : Locale.getAvailableLocales()) tags.add(locale.toLanguageTag());
    for (String tag : tags) {
      Map<String, List<Object>> texts = new LinkedHashMap<>();
      Topics topics = (topic, text) -> texts.computeIfAbsent(topic, t -> new ArrayList<>()).add(text);
      // JDK 25 makes up the names that CLDR lacks for the first of related locales to ask, so ask in a snapshot's order.
      for (String zone : DRAWN_ZONES) TimeZone.getTimeZone(zone).getDisplayName(Locale.forLanguageTag(tag));
      write(Locale.forLanguageTag(tag), topics);
      Random random = new Random(tag.hashCode());
      for (int draw = 0; draw < DRAWS; draw++) {
        String serial = "@" + draw;
        writeDrawn(Locale.forLanguageTag(tag), random, (topic, text) -> topics.add(topic + serial, text));
      }
      texts.forEach((topic, list) -> {
        StringJoiner line = new StringJoiner("\t").add(tag).add(topic);
        list.forEach(text -> line.add(text.toString()));
        OUT.print(line + "\n");
      });
    }
    OUT.flush();
  }

  private interface Topics {
    void add(String topic, Object text);
  }

  private static void write(Locale locale, Topics topics) throws Exception {
    for (double value : new double[] {-1234567.891, 0.756}) {
      topics.add("numbers", NumberFormat.getInstance(locale).format(value));
      topics.add("numbers", NumberFormat.getIntegerInstance(locale).format(value));
      topics.add("numbers", NumberFormat.getPercentInstance(locale).format(value));
      topics.add("money", NumberFormat.getCurrencyInstance(locale).format(value));
    }
    for (double value : new double[] {-0.00000123, Double.NaN, Double.NEGATIVE_INFINITY}) {
      topics.add("symbols", new DecimalFormat("0.0E0\u2030", DecimalFormatSymbols.getInstance(locale)).format(value));
    }
    for (String code : List.of("USD", "EUR", "JPY")) {
      topics.add("currencies", Currency.getInstance(code).getSymbol(locale));
      topics.add("currencies", Currency.getInstance(code).getDisplayName(locale));
    }

    for (int style = 0; style < 4; style++) {
      topics.add("styles", DateFormat.getDateInstance(style, locale).format(SUMMER));
      topics.add("styles", DateFormat.getTimeInstance(style, locale).format(SUMMER));
      for (int time = 0; time < 4; time++) {
        topics.add("styles", DateFormat.getDateTimeInstance(style, time, locale).format(SUMMER));
      }
      DateTimeFormatter formatter = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.values()[style]);
      topics.add("java.time styles", formatter.withLocale(locale).format(at(SUMMER)));
    }
    SimpleDateFormat names = new SimpleDateFormat("G GGGG y MMM MMMM LLL LLLL E EEEE a", locale);
    SimpleDateFormat weeks = new SimpleDateFormat("w W", locale);
    DateTimeFormatter javaTime = DateTimeFormatter.ofPattern("G GGGG GGGGG MMMMM LLLLL EEEEE ccc cccc QQQ qqqq a B BBBB", locale);
    for (int step = 0; step < 12; step++) {
      long millis = SUMMER + step * (31 * DAY + DAY / 12);
      topics.add("names", names.format(millis));
      topics.add("weeks", weeks.format(millis));
      topics.add("java.time names", javaTime.format(at(millis)));
    }
    Calendar calendar = Calendar.getInstance(locale);
    calendar.setTimeInMillis(SUMMER);
    for (int field : new int[] {Calendar.ERA, Calendar.MONTH, Calendar.DAY_OF_WEEK, Calendar.AM_PM}) {
      for (int style : new int[] {1, 2, 4, 0x8001, 0x8002, 0x8004}) {
        topics.add("calendar names", String.valueOf(calendar.getDisplayName(field, style, locale)));
      }
    }
    topics.add("localized pattern", ((DecimalFormat) NumberFormat.getCurrencyInstance(locale)).toLocalizedPattern());
    topics.add("localized pattern", DecimalFormatSymbols.getInstance(locale).getPatternSeparator());
    topics.add("pattern letters", DateFormatSymbols.getInstance(locale).getLocalPatternChars());
    for (String zone : ZONES) {
      SimpleDateFormat format = new SimpleDateFormat("z zzzz", locale);
      format.setTimeZone(TimeZone.getTimeZone(zone));
      topics.add("zones", format.format(SUMMER));
      topics.add("zones", format.format(SUMMER + 100 * DAY));
      topics.add("java.time zones", DateTimeFormatter.ofPattern("v vvvv O", locale).withZone(ZoneId.of(zone)).format(at(SUMMER)));
    }
  }

  /** One number and one instant, from 1980 to 2024, in every stock style. */
  private static void writeDrawn(Locale locale, Random random, Topics topics) {
    double value = (random.nextInt(2_000_000) - 500_000) * Math.pow(10, random.nextInt(15) - 7);
    for (NumberFormat format : List.of(
        NumberFormat.getInstance(locale), NumberFormat.getIntegerInstance(locale),
        NumberFormat.getPercentInstance(locale), NumberFormat.getCurrencyInstance(locale))) {
      topics.add("drawn numbers@" + value, format.format(value));
    }
    // Just over a whole count of units, and under 500: JDKs have faults with round amounts, and in rounding up.
    long amount = (1 + random.nextInt(499)) * (long) Math.pow(1_000, 1 + random.nextInt(4)) + 7;
    for (NumberFormat.Style style : NumberFormat.Style.values()) {
      topics.add("drawn compact@" + amount, NumberFormat.getCompactNumberInstance(locale, style).format(amount));
    }

    long millis = (3_652 + random.nextInt(16_436)) * DAY + random.nextInt((int) DAY);
    String zone = DRAWN_ZONES[random.nextInt(DRAWN_ZONES.length)];
    for (int style = 0; style < 4; style++) {
      List<DateFormat> formats =
          new ArrayList<>(List.of(DateFormat.getDateInstance(style, locale), DateFormat.getTimeInstance(style, locale)));
      for (int time = 0; time < 4; time++) formats.add(DateFormat.getDateTimeInstance(style, time, locale));
      for (DateFormat format : formats) {
        format.setTimeZone(TimeZone.getTimeZone(zone));
        topics.add("drawn styles@" + millis + "@" + zone, format.format(millis));
      }
      DateTimeFormatter formatter = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.values()[style]);
      topics.add(
          "drawn java.time styles@" + millis + "@" + zone,
          formatter.withLocale(locale).withZone(ZoneId.of(zone)).format(Instant.ofEpochMilli(millis)));
    }
  }

  private static java.time.ZonedDateTime at(long millis) {
    return Instant.ofEpochMilli(millis).atZone(ZoneId.systemDefault());
  }
}
