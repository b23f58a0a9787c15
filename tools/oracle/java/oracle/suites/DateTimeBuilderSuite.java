package oracle.suites;

import static java.time.temporal.ChronoField.*;
import static oracle.JavaTime.FIELDS;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.text.ParsePosition;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DecimalStyle;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import oracle.Case;
import oracle.Draw;
import oracle.JavaTime;
import oracle.Suite;

/** Calls on a DateTimeFormatterBuilder, and what its formatter writes, reads, or reads without resolving. */
public final class DateTimeBuilderSuite implements Suite {
  /** Fields that make a date or a time together. */
  private static final List<String> GROUPS =
      List.of(
          "YEAR MONTH_OF_YEAR DAY_OF_MONTH", "YEAR MONTH_OF_YEAR DAY_OF_MONTH", "YEAR DAY_OF_YEAR", "EPOCH_DAY",
          "ERA YEAR_OF_ERA MONTH_OF_YEAR DAY_OF_MONTH DAY_OF_WEEK", "PROLEPTIC_MONTH DAY_OF_MONTH",
          "YEAR MONTH_OF_YEAR ALIGNED_WEEK_OF_MONTH ALIGNED_DAY_OF_WEEK_IN_MONTH",
          "YEAR ALIGNED_WEEK_OF_YEAR ALIGNED_DAY_OF_WEEK_IN_YEAR", "YEAR ALIGNED_WEEK_OF_YEAR DAY_OF_WEEK",
          "YEAR QUARTER_OF_YEAR DAY_OF_QUARTER", "WEEK_BASED_YEAR WEEK_OF_WEEK_BASED_YEAR DAY_OF_WEEK",
          "HOUR_OF_DAY MINUTE_OF_HOUR", "HOUR_OF_DAY MINUTE_OF_HOUR SECOND_OF_MINUTE MILLI_OF_SECOND",
          "CLOCK_HOUR_OF_AMPM MINUTE_OF_HOUR AMPM_OF_DAY", "MINUTE_OF_DAY SECOND_OF_MINUTE", "MICRO_OF_DAY",
          "SECOND_OF_DAY MICRO_OF_SECOND", "MILLI_OF_DAY NANO_OF_SECOND", "INSTANT_SECONDS MILLI_OF_SECOND",
          "INSTANT_SECONDS OFFSET_SECONDS");

  private static final List<String> PATTERNS =
      List.of("uuuu-MM-dd", "yyyyMMdd", "d MMM yy", "EEE, MMMM d", "HH:mm", "HHmmss", "h:mm a", "[HH[:mm", "SSS", "G y");

  @Override
  public int size() {
    return 800;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    List<List<Object>> calls = new ArrayList<>();
    if (draw.chance(0.25)) calls.add(List.of("parseCaseInsensitive"));
    if (draw.chance(0.3)) calls.add(List.of("parseLenient"));
    boolean hasInstant = draw.chance(0.08);
    if (hasInstant) calls.add(draw.oneOf(List.of("appendInstant"), List.of("appendValue", "INSTANT_SECONDS")));
    if (hasInstant) calls.add(List.of("appendLiteral", " "));
    for (int count = hasInstant ? draw.between(0, 1) : draw.between(1, 3); count > 0; count--) addPiece(draw, calls);
    if (draw.chance(hasInstant ? 0.7 : 0.2)) addDefaults(draw, calls);

    String symbols = draw.chance(0.9) ? "0+-." : "٠p~,";
    ResolverStyle style = draw.oneOf(ResolverStyle.values());
    String override = draw.chance(0.2) ? JavaTime.zone(draw) : null;
    ZonedDateTime value = JavaTime.value(draw, JavaTime.zone(draw));
    Case drawn = new Case().with("calls", calls).with("symbols", symbols).with("style", style).with("override", override);
    Object built = Case.attempt(() -> build(calls, symbols, style, override));
    if (built.toString().contains("ClassCast")) return Case.skipped("The JDK crashes on a padded number right before another");
    if (!(built instanceof DateTimeFormatter formatter)) return drawn.with("expect", built);

    Object written = Case.attempt(() -> formatter.format(value));
    if (written.toString().contains("ArrayIndex")) return Case.skipped("The JDK crashes on EXCEEDS_PAD with over ten digits");
    if (!(written instanceof String whole) || whole.isEmpty() || draw.chance(0.25)) {
      long[] instant = {value.toEpochSecond(), value.getNano()};
      return drawn.with("instant", instant).with("zone", value.getZone().getId()).with("expect", written);
    }
    String text = vary(draw, whole);
    return read(draw, drawn.with("text", text), calls.toString(), formatter, text);
  }

  private static Case read(Draw draw, Case drawn, String calls, DateTimeFormatter formatter, String text) {
    if (calls.contains("appendInstant, 0")) return Case.skipped("The JDK crashes when it reads with appendInstant(0)");
    Object unresolved = Case.attempt(() -> formatter.parseUnresolved(text, new ParsePosition(0)));
    if (unresolved instanceof Map && calls.matches("(?i).*(optional|\\[HH|ISO_|, \\]).*")) {
      return Case.skipped("A bad offset ends the JDK's parse even where the offset may be absent");
    }
    boolean isPadded = calls.contains("padNext");
    if (draw.chance(0.2)) return unresolved(draw, drawn.with("unresolved", true), formatter, text, isPadded);
    if (calls.contains("ALIGNED_WEEK") && calls.matches(".*( DAY_OF_WEEK|EEE|RFC|WEEK_DATE).*")) {
      return JavaTime.parsedInAlignedWeek(drawn, formatter, text, isPadded);
    }
    if (draw.chance(0.3) && Case.attempt(() -> formatter.parse(text)) instanceof TemporalAccessor parsed) {
      return JavaTime.accessed(drawn, draw, parsed);
    }
    return JavaTime.parsed(drawn, formatter, text, isPadded);
  }

  private static String vary(Draw draw, String text) {
    return switch (draw.between(0, 7)) {
      case 0 -> text.toUpperCase(Locale.ROOT);
      case 1 -> text.toLowerCase(Locale.ROOT);
      case 2 -> text.replaceFirst("\\b0", "");
      case 3, 4 -> JavaTime.damage(draw, text);
      default -> text;
    };
  }

  private static String field(Draw draw) {
    return draw.from(List.copyOf(FIELDS.keySet()));
  }

  /** Any one field, or the first few of a group, as programs give them. */
  private static void addDefaults(Draw draw, List<List<Object>> calls) {
    List<String> group = draw.chance(0.5) ? List.of(field(draw)) : JavaTime.words(draw.from(GROUPS));
    for (String field : group.subList(0, draw.between(1, group.size()))) {
      calls.add(List.of("parseDefaulting", field, (long) draw.oneOf(0, 1, draw.between(0, 12))));
    }
  }

  private static void addPiece(Draw draw, List<List<Object>> calls) {
    boolean isOptional = draw.chance(0.15);
    if (isOptional) calls.add(List.of("optionalStart"));
    if (draw.chance(0.5)) {
      String separator = draw.oneOf("-", " ", "/", "x", "");
      for (String field : JavaTime.words(draw.from(GROUPS))) {
        calls.add(number(draw, field));
        if (!separator.isEmpty()) calls.add(List.of("appendLiteral", separator));
      }
    } else {
      boolean isPadded = draw.chance(0.1);
      if (isPadded) calls.add(List.of("padNext", draw.between(1, 14), draw.oneOf(" ", "*")));
      calls.add(element(draw));
      if (draw.chance(0.8)) calls.add(List.of("appendLiteral", draw.oneOf(" ", " at ", "T", ";")));
    }
    if (isOptional ? draw.chance(0.8) : draw.chance(0.01)) calls.add(List.of("optionalEnd"));
  }

  private static List<Object> number(Draw draw, String field) {
    int width = String.valueOf(FIELDS.get(field).range().getMaximum()).length();
    int usual = field.matches("YEAR|YEAR_OF_ERA|WEEK_BASED_YEAR") ? 4 : Math.min(width, 11);
    return switch (draw.between(0, 7)) {
      case 0, 1 -> List.of("appendValue", field);
      case 2, 3, 4 -> List.of("appendValue", field, usual);
      case 5 -> List.of("appendText", field, draw.oneOf(textStyles(field)));
      default -> List.of("appendValue", field, draw.between(1, usual), usual + draw.between(0, 3), draw.oneOf(SignStyle.values()));
    };
  }

  /** Intl reveals no narrow AM and PM, and the JDK's choice among narrow names of two styles is not stable. */
  private static TextStyle[] textStyles(String field) {
    if (field.equals("ERA")) return new TextStyle[] {TextStyle.FULL, TextStyle.SHORT};
    return field.equals("AMPM_OF_DAY") ? new TextStyle[] {TextStyle.SHORT} : Arrays.copyOf(TextStyle.values(), 4);
  }

  private static List<Object> element(Draw draw) {
    int min = draw.between(0, 4);
    return switch (draw.between(0, 13)) {
      case 0 -> number(draw, field(draw));
      case 1, 2 -> List.of("appendFraction", draw.oneOf("NANO_OF_SECOND", "MICRO_OF_SECOND", "MILLI_OF_SECOND", "SECOND_OF_MINUTE", "MINUTE_OF_DAY", "DAY_OF_MONTH"), min, min + draw.oneOf(0, 2, 5), draw.chance(0.6));
      case 3 -> List.of("appendValueReduced", "YEAR", draw.between(1, 3), draw.between(2, 5), draw.oneOf(2000, 1950, 1987, 0, -150));
      case 4 -> List.of("appendText", "MONTH_OF_YEAR", Map.of(1L, "I", 2L, "II", 4L, "IV", 5L, "V", 6L, "vi", 9L, "IX", 12L, "XII"));
      case 5 -> draw.chance(0.5) ? List.of("appendInstant") : List.of("appendInstant", draw.between(-1, 9));
      case 6, 7, 8 -> List.of("appendOffset", offsetPattern(draw), draw.oneOf("Z", "", "+00:00", "GMT"));
      case 9 -> List.of(draw.oneOf("appendOffsetId", "appendZoneId", "appendZoneRegionId", "appendZoneOrOffsetId", "appendChronologyId"));
      case 10 -> List.of("appendLocalizedOffset", draw.oneOf(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT, TextStyle.NARROW));
      case 11 -> List.of(draw.oneOf("append", "appendOptional"), draw.from(JavaTime.CONSTANTS));
      default -> List.of("appendPattern", draw.from(PATTERNS));
    };
  }

  private static String offsetPattern(Draw draw) {
    String colon = draw.oneOf("", ":");
    String smaller = draw.oneOf("", ":mm", ":MM", ":MM:ss", ":MM:SS", ":mm:ss", ":mm:SS");
    return draw.oneOf("+HH", "+H") + smaller.replace(":", colon);
  }

  private static DateTimeFormatter build(List<List<Object>> calls, String symbols, ResolverStyle style, String zone)
      throws Exception {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    for (List<Object> call : calls) invoke(builder, (String) call.get(0), call.subList(1, call.size()).toArray());
    DecimalStyle decimal =
        DecimalStyle.STANDARD
            .withZeroDigit(symbols.charAt(0))
            .withPositiveSign(symbols.charAt(1))
            .withNegativeSign(symbols.charAt(2))
            .withDecimalSeparator(symbols.charAt(3));
    return builder.toFormatter(Locale.US).withDecimalStyle(decimal).withResolverStyle(style).withZone(zone == null ? null : ZoneId.of(zone));
  }

  /** Calls the overload that takes the arguments, once the names of fields and constants stand for them. */
  private static void invoke(DateTimeFormatterBuilder builder, String name, Object[] arguments) throws Exception {
    if (name.equals("append") || name.equals("appendOptional")) arguments[0] = JavaTime.formatter((String) arguments[0], "en");
    else if (name.equals("padNext")) arguments[1] = ((String) arguments[1]).charAt(0);
    else if (arguments.length > 0 && FIELDS.containsKey(arguments[0].toString())) arguments[0] = FIELDS.get(arguments[0]);
    for (Method method : DateTimeFormatterBuilder.class.getMethods()) {
      if (!method.getName().equals(name)) continue;
      try {
        method.invoke(builder, arguments);
        return;
      } catch (IllegalArgumentException otherOverload) {
        continue;
      } catch (InvocationTargetException wrapper) {
        throw (Exception) wrapper.getCause();
      }
    }
    throw new AssertionError(name);
  }

  /** The index after the text and some of the fields in it, or the error index where the JDK places it well. */
  private static Case unresolved(Draw draw, Case drawn, DateTimeFormatter formatter, String text, boolean isPadded) {
    ParsePosition position = new ParsePosition(0);
    Object read = Case.attempt(() -> formatter.parseUnresolved(text, position));
    if (read == null && !isPadded) return drawn.with("expect", position.getErrorIndex());
    if (!(read instanceof TemporalAccessor fields)) return drawn.with("unplaced", true).with("expect", -1);
    if (draw.chance(0.3)) return JavaTime.accessed(drawn, draw, fields);
    List<Object> answers = new ArrayList<>(List.of(position.getIndex()));
    for (ChronoField field : List.of(YEAR, YEAR_OF_ERA, MONTH_OF_YEAR, DAY_OF_MONTH, HOUR_OF_DAY, MILLI_OF_SECOND, OFFSET_SECONDS)) {
      answers.add(fields.isSupported(field) ? fields.getLong(field) : null);
    }
    return drawn.with("expect", answers);
  }
}
