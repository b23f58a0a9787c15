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
 */
public final class Texts {
  private static final PrintStream OUT =
      new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
  private static final long SUMMER = 1_695_395_045_000L;
  private static final long DAY = 86_400_000L;
  private static final String[] ZONES = {"Europe/Berlin", "Europe/Paris", "America/Los_Angeles", "Asia/Kolkata"};

  public static void main(String[] args) throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    Set<String> tags = new TreeSet<>(List.of(args));
    if (args.length == 0) for (Locale locale : Locale.getAvailableLocales()) tags.add(locale.toLanguageTag());
    for (String tag : tags) {
      Map<String, List<Object>> texts = new LinkedHashMap<>();
      write(Locale.forLanguageTag(tag), (topic, text) -> texts.computeIfAbsent(topic, t -> new ArrayList<>()).add(text));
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
    for (NumberFormat.Style style : NumberFormat.Style.values()) {
      NumberFormat compact = NumberFormat.getCompactNumberInstance(locale, style);
      for (long value : new long[] {1_000, -5_000, 34_000, 2_000_000, 450_000_000, 7_000_000_000_000L}) {
        topics.add("compact", compact.format(value));
      }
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
    for (String zone : ZONES) {
      SimpleDateFormat format = new SimpleDateFormat("z zzzz", locale);
      format.setTimeZone(TimeZone.getTimeZone(zone));
      topics.add("zones", format.format(SUMMER));
      topics.add("zones", format.format(SUMMER + 100 * DAY));
      topics.add("java.time zones", DateTimeFormatter.ofPattern("v vvvv O", locale).withZone(ZoneId.of(zone)).format(at(SUMMER)));
    }
  }

  private static java.time.ZonedDateTime at(long millis) {
    return Instant.ofEpochMilli(millis).atZone(ZoneId.systemDefault());
  }
}
