import java.lang.reflect.InvocationTargetException;
import java.text.Collator;
import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.RuleBasedCollator;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.*;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reports this JVM's locale data, as its public APIs reveal it, for `x-text snapshot`. The arguments are the language
 * tags and the zone ids, each separated by commas, or "--all", and then any of "--allow-unknown", "--regions",
 * "--collation" and "--no-formats". It prints lines of JSON, whose types are in src/snapshot/report.ts.
 *
 * <p>It is one file for Java 11, so that every JDK runs it as source. Later API is reached by reflection.
 */
public final class Snapshot {
  private static final String ALL = "--all";

  public static void main(String[] args) {
    Set<String> available = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Locale locale : Locale.getAvailableLocales()) available.add(locale.toLanguageTag());
    Set<String> availableZones = new TreeSet<>(List.of(TimeZone.getAvailableIDs()));
    List<String> tags = select(args[0], available);
    List<String> zones = select(args[1], availableZones);
    List<String> flags = List.of(args).subList(2, args.length);
    List<String> unknownTags = new ArrayList<>();
    Set<Locale> locales = new LinkedHashSet<>();
    for (String tag : tags) {
      if (flags.contains("--allow-unknown") || isKnown(tag, available)) locales.add(localeOf(tag, available));
      else unknownTags.add(tag);
    }
    if (flags.contains("--regions")) locales.addAll(regionsOf(locales, available));
    List<String> unknownZones = new ArrayList<>(zones);
    unknownZones.removeAll(availableZones);

    Json.print(Json.object(
        "jdk", System.getProperty("java.runtime.name").replace(" Runtime Environment", "") + " "
            + System.getProperty("java.version"),
        "providers", System.getProperty("java.locale.providers"),
        "localeCount", locales.size(),
        "unknownLocales", unknownTags,
        "unknownZones", unknownZones));
    if (!unknownTags.isEmpty() || !unknownZones.isEmpty()) return;

    // Hundreds of regions are worth a thread for each core.
    int threads = flags.contains("--regions") ? Runtime.getRuntime().availableProcessors() : 1;
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    try {
      Deque<CompletableFuture<Object>> reports = new ArrayDeque<>();
      Map<String, CompletableFuture<Object>> lastByLine = new HashMap<>();
      List<TimeZone> timeZones = zones.stream().map(TimeZone::getTimeZone).collect(Collectors.toList());
      for (Locale locale : locales) {
        // The locales of a language take turns, as JDK 25 gives one the zone names that it made up for another.
        String line = threads > 1 ? locale.getLanguage() : "";
        CompletableFuture<Object> before = lastByLine.getOrDefault(line, CompletableFuture.completedFuture(null));
        reports.add(before.thenApplyAsync(done -> report(locale, timeZones, flags), workers));
        lastByLine.put(line, reports.getLast());
      }
      // With an error the command has gone, and nobody reads the rest.
      while (!reports.isEmpty() && !System.out.checkError()) Json.print(reports.remove().join());
    } finally {
      workers.shutdownNow();
    }
  }

  private static Object report(Locale locale, List<TimeZone> zones, List<String> flags) {
    if (flags.contains("--no-formats")) return Json.object("locale", locale.toLanguageTag(), "collation", collation(locale));
    try {
      return Json.object(
          "locale", locale.toLanguageTag(),
          "numbers", Numbers.of(locale),
          "currencies", Numbers.currencies(locale),
          "compact", Compact.of(locale),
          "dates", Dates.of(locale),
          "zones", Zones.of(locale, zones),
          "lists", Lists.of(locale),
          "collation", flags.contains("--collation") ? collation(locale) : null);
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException(missing);
    }
  }

  /** The JVM's locales in the languages of some, but for variants. Norwegian has three codes, and Filipino two. */
  private static List<Locale> regionsOf(Set<Locale> locales, Set<String> available) {
    Set<String> languages = new HashSet<>();
    for (Locale locale : locales) languages.add(locale.toLanguageTag().split("-")[0]);
    for (Set<String> kin : List.of(Set.of("no", "nb", "nn"), Set.of("fil", "tl"))) {
      if (!Collections.disjoint(languages, kin)) languages.addAll(kin);
    }
    return available.stream()
        .filter(tag -> languages.contains(tag.split("-")[0]))
        .map(Locale::forLanguageTag)
        .filter(locale -> locale.getVariant().isEmpty() && !locale.hasExtensions())
        .collect(Collectors.toList());
  }

  private static List<String> select(String argument, Set<String> all) {
    return argument.equals(ALL) ? List.copyOf(all) : List.of(argument.split(","));
  }

  /** Tags arrive in lower case, but the case of a variant counts: the JVM has data for en-US-POSIX alone. */
  private static Locale localeOf(String tag, Set<String> available) {
    return Locale.forLanguageTag(available.stream().filter(tag::equalsIgnoreCase).findFirst().orElse(tag));
  }

  /** A locale that the JVM lists, or a real language in a real region (en-FR, oc, es-419). The rest are likely slips. */
  private static boolean isKnown(String tag, Set<String> available) {
    if (available.contains(tag)) return true;
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag).build();
      String language = locale.getLanguage();
      String region = locale.getCountry();
      return (available.contains(language.isEmpty() ? "und" : language)
              || List.of(Locale.getISOLanguages()).contains(language))
          && (region.isEmpty()
              || region.matches("\\d{3}")
              || List.of(Locale.getISOCountries()).contains(region)
              || available.contains(locale.stripExtensions().toLanguageTag()));
    } catch (IllformedLocaleException illFormed) {
      return false;
    }
  }

  /** A provider of the user's may give a collator that has no rules. */
  private static Object collation(Locale locale) {
    Collator collator = Collator.getInstance(locale);
    if (!(collator instanceof RuleBasedCollator)) return null;
    return Json.object(
        "rules", ((RuleBasedCollator) collator).getRules(),
        "strength", collator.getStrength(),
        "decomposition", collator.getDecomposition());
  }

  static Locale withKeyword(Locale locale, String key, String value) {
    // By its tag, since a builder refuses a locale whose variant BCP 47 does not allow, such as en_US_WIN.
    String tag = locale.toLanguageTag().replaceFirst("-x-lvariant-.*", "");
    return new Locale.Builder().setLanguageTag(tag).setUnicodeLocaleKeyword(key, value).build();
  }

  static <T> List<T> times(int count, IntFunction<T> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.toList());
  }

  static boolean since(int release) {
    return Runtime.version().feature() >= release;
  }
}

final class Numbers {
  static Object of(Locale locale) {
    Currency currency = DecimalFormatSymbols.getInstance(locale).getCurrency();
    Map<String, Object> systems = new LinkedHashMap<>();
    // CLDR gives these systems symbols of their own in every locale.
    for (String system : List.of("latn", "arab", "arabext")) {
      systems.put(system, symbols(Snapshot.withKeyword(locale, "nu", system)));
    }
    return Json.object(
        "symbols", symbols(locale),
        "numberingSystems", systems,
        "patterns", Json.object(
            "decimal", pattern(NumberFormat.getNumberInstance(locale)),
            "percent", pattern(NumberFormat.getPercentInstance(locale)),
            "currency", pattern(NumberFormat.getCurrencyInstance(locale)),
            "accounting", pattern(NumberFormat.getCurrencyInstance(Snapshot.withKeyword(locale, "cf", "account")))),
        "currency", currency == null ? null : currency.getCurrencyCode());
  }

  static Object currencies(Locale locale) {
    Map<String, Object> byCode = new TreeMap<>();
    for (Currency currency : Currency.getAvailableCurrencies()) {
      byCode.put(
          currency.getCurrencyCode(),
          List.of(currency.getSymbol(locale), currency.getDisplayName(locale), currency.getDefaultFractionDigits()));
    }
    return byCode;
  }

  static String digits(Locale locale) {
    char zero = DecimalFormatSymbols.getInstance(locale).getZeroDigit();
    return String.join("", Snapshot.times(10, digit -> String.valueOf((char) (zero + digit))));
  }

  private static String pattern(NumberFormat format) {
    return ((DecimalFormat) format).toPattern();
  }

  private static Object symbols(Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    symbols.setCurrencySymbol("");
    // The getters return one char, without the bidi marks that a format writes around it.
    Function<String, String> prefix = sign -> new DecimalFormat(sign + "0", symbols).getPositivePrefix();
    return Json.object(
        "digits", digits(locale),
        "decimal", symbols.getDecimalSeparator(),
        "group", symbols.getGroupingSeparator(),
        "minus", prefix.apply("-"),
        "percent", prefix.apply("%"),
        "perMille", prefix.apply("\u2030"),
        "exponent", symbols.getExponentSeparator(),
        "infinity", symbols.getInfinity(),
        "nan", symbols.getNaN(),
        "patternSeparator", symbols.getPatternSeparator(),
        "currencyDecimal", symbols.getMonetaryDecimalSeparator(),
        "currencyGroup", new DecimalFormat("\u00a4#,##0", symbols).format(1000).charAt(1));
  }
}

/** No API gives the compact patterns, so this reports samples: for each power of ten, some of each plural category. */
final class Compact {
  private static final int MAX_POWER = 19;
  private static final int MAX_ZEROS = 6;
  private static final double[] ONE_DIGIT = {1, 2, 3, 4, 6, 7, 2.5};
  /** Added to 10, 100 and so on. A category takes its first sample, so 1 comes late: CLDR has moved the Romanian 101. */
  private static final double[] LAST_DIGITS = {0, 2, 3, 4, 10, 11, 12, 1, 2.5};
  private static final Pattern NUMBER = Pattern.compile("\\p{Nd}+(.\\p{Nd})?");

  static Object of(Locale locale) throws ReflectiveOperationException {
    if (!Snapshot.since(12)) return null;
    Class<?> styles = Class.forName("java.text.NumberFormat$Style");
    Map<String, Object> byStyle = new LinkedHashMap<>();
    for (Object style : styles.getEnumConstants()) {
      NumberFormat format = (NumberFormat)
          NumberFormat.class.getMethod("getCompactNumberInstance", Locale.class, styles).invoke(null, locale, style);
      format.setMaximumFractionDigits(1);
      List<Object> byPower = new ArrayList<>();
      for (int power = 0; power <= MAX_POWER; power++) {
        int digits = (int) format.format(5 * Math.pow(10, power)).chars().filter(Character::isDigit).count();
        boolean isInFull = digits == 0 || digits > power;
        // Beyond the last pattern, only the digits grow.
        if (!isInFull && digits > MAX_ZEROS) break;
        byPower.add(isInFull ? List.of() : samples(format, power, digits));
      }
      byStyle.put(style.toString().toLowerCase(Locale.ROOT), byPower);
    }
    return byStyle;
  }

  private static Object samples(NumberFormat format, int power, int digits) {
    List<Object> samples = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (double last : digits == 1 ? ONE_DIGIT : LAST_DIGITS) {
      double shown = digits == 1 ? last : Math.pow(10, digits - 1) + last;
      double round = shown * Math.pow(10, power - digits + 1);
      // JDK 17 gives 67 million the wrong plural as a double or a round long; the added 1 does not show.
      // JDK 25 has mended that, and takes the wrong unit for some longs.
      boolean asLong = !Snapshot.since(25) && round < Long.MAX_VALUE;
      String text = asLong ? format.format((long) round + 1) : format.format(round);
      String negative = asLong ? format.format(-(long) round - 1) : format.format(-round);
      // One negative number for each form is enough.
      boolean isNewForm = seen.add(NUMBER.matcher(text).replaceAll("0"));
      samples.add(Json.object("shown", shown, "text", text, "negative", isNewForm ? negative : null));
    }
    return samples;
  }
}

final class Dates {
  private static final List<String> STYLES = List.of("full", "long", "medium", "short");
  private static final String SKELETONS =
      "Bh Bhm Bhms d E EBh EBhm EBhms Ed Eh Ehm EHm Ehms EHms Gy GyM GyMd GyMEd GyMMM GyMMMd GyMMMEd GyMMMEEEEd GyMMMM "
          + "GyMMMMd GyMMMMEd h H hm Hm hms Hms hmsv Hmsv hmsvvvv Hmsvvvv hmv Hmv hmvvvv Hmvvvv hv Hv jm M Md MEd MEEEEd "
          + "Mdd MMd MMdd MMM MMMd MMMEd MMMEEEEd MMMM MMMMd MMMMEd MMMMEEEEd ms y yM yMd yMEd yMEEEEd yMM yMMdd yMMM "
          + "yMMMd yMMMEd yMMMEEEEd yMMMM yMMMMd yMMMMEd yMMMMEEEEd yQ yQQQ yQQQQ yw";

  static Object of(Locale locale) throws ReflectiveOperationException {
    Locale gregorian = inCalendar(locale, "gregory");
    DateFormatSymbols symbols = DateFormatSymbols.getInstance(gregorian);
    Calendar calendar = Calendar.getInstance(locale);
    List<LocalDate> months = Snapshot.times(12, month -> LocalDate.of(2023, month + 1, 15));
    List<LocalDate> weekdays = Snapshot.times(7, day -> LocalDate.of(2023, 1, day + 1));
    List<LocalDate> quarters = Snapshot.times(4, quarter -> months.get(quarter * 3));
    // Day periods start on the hour, but for midnight and noon, which come last.
    List<LocalTime> hours = Snapshot.times(26, hour -> hour < 24 ? LocalTime.of(hour, 30) : LocalTime.of(hour % 2 * 12, 0));
    return Json.object(
        "digits", Numbers.digits(locale),
        "week", Json.object(
            "firstDayOfWeek", calendar.getFirstDayOfWeek(),
            "minimalDaysInFirstWeek", calendar.getMinimalDaysInFirstWeek()),
        "patternChars", DateFormatSymbols.getInstance(locale).getLocalPatternChars(),
        "months", names(List.of(symbols.getShortMonths()).subList(0, 12), List.of(symbols.getMonths()).subList(0, 12)),
        "standaloneMonths", names(write("LLL", gregorian, months), write("LLLL", gregorian, months)),
        "weekdays", names(List.of(symbols.getShortWeekdays()).subList(1, 8), List.of(symbols.getWeekdays()).subList(1, 8)),
        "amPm", List.of(symbols.getAmPmStrings()).subList(0, 2),
        "narrowAmPm", displayNames(gregorian, Calendar.AM_PM, Calendar.NARROW_FORMAT),
        "eras", symbols.getEras(),
        "longEras", displayNames(gregorian, Calendar.ERA, Calendar.LONG_STANDALONE),
        "patterns", patterns(gregorian),
        "buddhist", calendar(inCalendar(locale, "buddhist"), -600, 2000),
        "japanese", calendar(inCalendar(locale, "japanese"), 1800, 1900, 1920, 1950, 2000, 2020),
        "javaTime", Json.object(
            "months", javaTimeNames("M", locale, months),
            "standaloneMonths", javaTimeNames("L", locale, months),
            "weekdays", javaTimeNames("E", locale, weekdays),
            "standaloneWeekdays", javaTimeNames("c", locale, weekdays),
            "quarters", javaTimeNames("Q", locale, quarters),
            "standaloneQuarters", javaTimeNames("q", locale, quarters),
            "eras", javaTimeNames("G", locale, List.of(LocalDate.of(-1, 1, 1), LocalDate.EPOCH)),
            "amPm", writeJavaTime("a", locale, List.of(LocalTime.MIDNIGHT, LocalTime.NOON)),
            "dayPeriods", Snapshot.since(16) ? javaTimeNames("B", locale, hours) : null,
            "patterns", javaTimePatterns(locale),
            "skeletons", Snapshot.since(19) ? skeletons(locale) : null));
  }

  /** The locale itself if it has that calendar, as ja_JP_JP has other patterns than ja-JP-u-ca-japanese. */
  private static Locale inCalendar(Locale locale, String type) {
    return Calendar.getInstance(locale).getCalendarType().equals(type) ? locale : Snapshot.withKeyword(locale, "ca", type);
  }

  private static Object calendar(Locale locale, int... yearInEachEra) {
    List<LocalDate> eras = Snapshot.times(yearInEachEra.length, era -> LocalDate.of(yearInEachEra[era], 6, 1));
    return Json.object(
        "eras", names(write("G", locale, eras), write("GGGG", locale, eras)),
        "patterns", patterns(locale),
        "year2019", write("yyyy", locale, List.of(LocalDate.of(2019, 6, 1))).get(0));
  }

  /** Calendar's names for a field that has two values, or null where it lacks one. */
  private static List<String> displayNames(Locale locale, int field, int style) {
    List<String> names = Snapshot.times(2, value -> {
      Calendar calendar = Calendar.getInstance(locale);
      calendar.clear();
      calendar.set(field, value);
      return calendar.getDisplayName(field, style, locale);
    });
    return names.contains(null) ? null : names;
  }

  private static Object names(List<String> shortNames, List<String> longNames) {
    return Json.object("short", shortNames, "long", longNames);
  }

  private static List<String> write(String pattern, Locale locale, List<LocalDate> days) {
    SimpleDateFormat format = new SimpleDateFormat(pattern, locale);
    format.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
    return Snapshot.times(days.size(), index -> format.format(days.get(index).toEpochDay() * 86_400_000L));
  }

  private static Object javaTimeNames(String letter, Locale locale, List<? extends TemporalAccessor> values) {
    return Json.object(
        "short", writeJavaTime(letter.repeat(letter.equals("B") ? 1 : 3), locale, values),
        "long", writeJavaTime(letter.repeat(4), locale, values),
        "narrow", writeJavaTime(letter.repeat(5), locale, values));
  }

  private static List<String> writeJavaTime(String pattern, Locale locale, List<? extends TemporalAccessor> values) {
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern, locale);
    return Snapshot.times(values.size(), index -> formatter.format(values.get(index)));
  }

  private static Object patterns(Locale locale) {
    return byStyles((date, time) -> ((SimpleDateFormat) (
        date == null ? DateFormat.getTimeInstance(time, locale)
            : time == null ? DateFormat.getDateInstance(date, locale)
            : DateFormat.getDateTimeInstance(date, time, locale))).toPattern());
  }

  private static Object javaTimePatterns(Locale locale) {
    Function<Integer, FormatStyle> style = index -> index == null ? null : FormatStyle.values()[index];
    return byStyles((date, time) -> DateTimeFormatterBuilder.getLocalizedDateTimePattern(
        style.apply(date), style.apply(time), IsoChronology.INSTANCE, locale));
  }

  /** A style is its place in STYLES, which is also DateFormat's constant, or null for none. */
  private static Object byStyles(BiFunction<Integer, Integer, String> pattern) {
    return Json.object(
        "date", byStyle(date -> pattern.apply(date, null)),
        "time", byStyle(time -> pattern.apply(null, time)),
        "dateTime", byStyle(date -> byStyle(time -> pattern.apply(date, time))));
  }

  private static Object byStyle(IntFunction<Object> value) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (String style : STYLES) values.put(style, value.apply(STYLES.indexOf(style)));
    return values;
  }

  private static Object skeletons(Locale locale) throws ReflectiveOperationException {
    var lookUp = DateTimeFormatterBuilder.class.getMethod(
        "getLocalizedDateTimePattern", String.class, Chronology.class, Locale.class);
    Map<String, Object> patterns = new LinkedHashMap<>();
    for (String skeleton : SKELETONS.split(" ")) {
      try {
        patterns.put(skeleton, lookUp.invoke(null, skeleton, IsoChronology.INSTANCE, locale));
      } catch (InvocationTargetException refusal) {
        // A DateTimeException says that the locale has no such pattern.
        if (!(refusal.getCause() instanceof DateTimeException)) throw refusal;
      }
    }
    return patterns;
  }
}

final class Zones {
  /** Zones that have the same names are reported together. */
  static Object of(Locale locale, List<TimeZone> zones) {
    DateTimeFormatter shortGeneric = DateTimeFormatter.ofPattern("v", locale);
    DateTimeFormatter longGeneric = DateTimeFormatter.ofPattern("vvvv", locale);
    Map<Object, List<String>> idsByNames = new LinkedHashMap<>();
    for (TimeZone zone : zones) {
      Object names = Json.object(
          "short", names(zone, TimeZone.SHORT, shortGeneric), "long", names(zone, TimeZone.LONG, longGeneric));
      idsByNames.computeIfAbsent(names, absent -> new ArrayList<>()).add(zone.getID());
    }
    List<Object> groups = new ArrayList<>();
    idsByNames.forEach((names, group) -> groups.add(Json.object("ids", group, "names", names)));
    return Json.object("groups", groups, "gmt", DateTimeFormatter.ofPattern("O", locale).format(ZoneOffset.UTC));
  }

  private static Object names(TimeZone zone, int width, DateTimeFormatter generic) {
    return Json.object(
        "standard", zone.getDisplayName(false, width, generic.getLocale()),
        "daylight", zone.getDisplayName(true, width, generic.getLocale()),
        "generic", generic.format(Instant.EPOCH.atZone(zone.toZoneId())));
  }
}

final class Lists {
  static Object of(Locale locale) throws ReflectiveOperationException {
    if (!Snapshot.since(22)) return null;
    Class<?> listFormat = Class.forName("java.text.ListFormat");
    Class<?> types = Class.forName("java.text.ListFormat$Type");
    Class<?> styles = Class.forName("java.text.ListFormat$Style");
    Map<String, Object> byType = new LinkedHashMap<>();
    for (Object type : types.getEnumConstants()) {
      Map<String, Object> byStyle = new LinkedHashMap<>();
      for (Object style : styles.getEnumConstants()) {
        Object format = listFormat.getMethod("getInstance", Locale.class, types, styles).invoke(null, locale, type, style);
        String[] patterns = (String[]) listFormat.getMethod("getPatterns").invoke(format);
        byStyle.put(
            style.toString().toLowerCase(Locale.ROOT),
            Json.object("start", patterns[0], "middle", patterns[1], "end", patterns[2], "two", patterns[3], "three", patterns[4]));
      }
      byType.put(type.toString().toLowerCase(Locale.ROOT), byStyle);
    }
    return byType;
  }
}

final class Json {
  /** Keys and values in turn. A null value is left out. */
  static Map<String, Object> object(Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int index = 0; index < members.length; index += 2) {
      if (members[index + 1] != null) object.put((String) members[index], members[index + 1]);
    }
    return object;
  }

  /** One line of ASCII, which every console encoding leaves alone. */
  static void print(Object value) {
    System.out.println(append(new StringBuilder(), value));
  }

  private static StringBuilder append(StringBuilder json, Object value) {
    if (value instanceof Number) return json.append(value);
    if (value instanceof Object[]) return append(json, List.of((Object[]) value));
    String comma = "";
    if (value instanceof Map) {
      json.append('{');
      for (Map.Entry<?, ?> member : ((Map<?, ?>) value).entrySet()) {
        append(append(json.append(comma), member.getKey()).append(':'), member.getValue());
        comma = ",";
      }
      return json.append('}');
    }
    if (value instanceof List) {
      json.append('[');
      for (Object item : (List<?>) value) {
        append(json.append(comma), item);
        comma = ",";
      }
      return json.append(']');
    }
    json.append('"');
    for (char unit : value.toString().toCharArray()) {
      if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') json.append(unit);
      else json.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
    }
    return json.append('"');
  }
}
