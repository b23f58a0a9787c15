package oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.AttributedCharacterIterator;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Draws and observations that the number suites share. */
public final class Numbers {
  private Numbers() {}

  /** Locales whose symbols are the same from CLDR 39 to 48. */
  public static String locale(Draw draw) {
    return draw.oneOf("en-US", "en-US", "de-DE", "de-DE", "fr-FR", "sv-SE", "de-AT", "fa-IR", "mr-IN");
  }

  /** A well-formed pattern. */
  public static String pattern(Draw draw) {
    String digits;
    if (draw.chance(0.3)) {
      digits = draw.oneOf("0", "#", "00", "#0", "##0", "###", "#00", "#,##0");
      digits += draw.oneOf("", "", ".", ".0", ".#", ".00#", ".###") + draw.oneOf("E0", "E00");
    } else {
      digits = draw.oneOf("0", "#", "000", "#,##0", "#,###", "#,##,##0", "#,####", "0,000", "#,#", "");
      digits += draw.oneOf("", ".", ".0", ".#", ".00", ".##", ".0##", ".########", ".00000000000000000000");
    }
    String prefix = draw.oneOf("", "", "", "", "+", "$", "¤", "'#'", "-", "a''b ", "¤¤ ");
    String suffix = draw.oneOf("", "", "", "", "%", "‰", " ¤", " o''clock", "'%'", " kg", "-");
    String negative = draw.oneOf("", "", "", "", ";-#", ";(#)", ";#-", ";'-'#", ";¤-#");
    // A semicolon before any digit is malformed, and wildPattern draws that.
    return prefix + digits + suffix + (digits.isEmpty() ? "" : negative);
  }

  /** Any text over the pattern alphabet. */
  public static String wildPattern(Draw draw) {
    if (draw.chance(0.5)) return draw.damage(pattern(draw), "#0,.';E%‰¤-x ");
    return draw.repeat(1, 7, () -> draw.charOf("###000,.';E%‰¤-x"));
  }

  /** A Double, a BigInteger or a BigDecimal, often on a tie or at the limit of a type. */
  public static Object value(Draw draw) {
    String sign = draw.oneOf("", "", "-");
    String integer = draw.repeat(1, draw.oneOf(1, 4, 8, 13, 28), () -> draw.charOf("01234567899"));
    String fraction = draw.repeat(0, draw.oneOf(1, 3, 9), () -> draw.charOf("00123456789")) + draw.oneOf("", "5");
    switch (draw.between(0, 9)) {
      case 0:
      case 1:
        return new BigInteger(sign + integer);
      case 2:
      case 3:
        return new BigDecimal(sign + integer + "." + fraction + draw.oneOf("", "", "", "e-3", "e4"));
      case 4:
        if (draw.chance(0.3)) return nearLimit(draw);
        return draw.oneOf(0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, 1e21, -1e300, 1.5e-300, 0.5, 999.9995, 0x1p53);
      case 5:
        return (draw.random.nextDouble() - 0.3) * Math.pow(10, draw.between(-7, 12));
      default:
        return Double.valueOf(sign + integer.substring(0, Math.min(integer.length(), 12)) + "." + fraction);
    }
  }

  private static Object nearLimit(Draw draw) {
    int sign = draw.oneOf(1, -1);
    if (draw.chance(0.4)) return sign * draw.oneOf(Double.MAX_VALUE, Double.MIN_NORMAL, Math.nextDown(1.0), 0x1p31, 0x1p63);
    return BigInteger.valueOf(sign).shiftLeft(draw.oneOf(31, 53, 63, 64)).add(BigInteger.valueOf(draw.between(-1, 1)));
  }

  /** Calls up to {@code most} of the setters that every format has, and returns each name with its argument. */
  public static List<List<Object>> setUp(Draw draw, NumberFormat format, int most, Setter... more) throws Exception {
    List<Setter> setters = new ArrayList<>(Arrays.asList(more));
    setters.add(new Setter("setMinimumIntegerDigits", int.class, -1, 0, 1, 2, 5));
    setters.add(new Setter("setMaximumIntegerDigits", int.class, 0, 1, 3, 6, 400));
    setters.add(new Setter("setMinimumFractionDigits", int.class, 0, 1, 2, 5));
    setters.add(new Setter("setMaximumFractionDigits", int.class, -1, 0, 1, 2, 5, 400));
    setters.add(new Setter("setGroupingUsed", boolean.class, true, false));
    setters.add(new Setter("setGroupingSize", int.class, 0, 2, 3, 4));
    setters.add(new Setter("setRoundingMode", RoundingMode.class, (Object[]) RoundingMode.values()));
    List<List<Object>> calls = new ArrayList<>();
    for (int count = draw.between(0, most); count > 0; count--) calls.add(draw.from(setters).call(draw, format));
    return calls;
  }

  /** A one-argument method, with the arguments to draw from. */
  public static final class Setter {
    private final String name;
    private final Class<?> type;
    private final Object[] arguments;

    public Setter(String name, Class<?> type, Object... arguments) {
      this.name = name;
      this.type = type;
      this.arguments = arguments;
    }

    public List<Object> call(Draw draw, Object target) throws Exception {
      Object argument = draw.oneOf(arguments);
      target.getClass().getMethod(name, type).invoke(target, argument);
      return List.of(name, argument);
    }
  }

  /** The results of methods that take no argument, by name. */
  public static Map<String, Object> getters(Object target, String names) throws Exception {
    Map<String, Object> results = new java.util.LinkedHashMap<>();
    for (String name : names.split(" ")) results.put(name, target.getClass().getMethod(name).invoke(target));
    return results;
  }

  /** The value and the index, or the error index alone. A BigDecimal has no trailing zeros. */
  public static Object parse(NumberFormat format, String text, int start) {
    ParsePosition position = new ParsePosition(start);
    Number number = format.parse(text, position);
    if (number == null) return position.getErrorIndex();
    boolean exact = number instanceof BigDecimal;
    Object value = exact ? ((BigDecimal) number).stripTrailingZeros().toString() : (Object) number.doubleValue();
    return List.of(value, position.getIndex());
  }

  /** The text; each run with its attributes' names; and where one field lies. */
  public static List<Object> fields(NumberFormat format, Object value, String field) throws Exception {
    FieldPosition position =
        field.endsWith("_FIELD")
            ? new FieldPosition(NumberFormat.class.getField(field).getInt(null))
            : new FieldPosition((NumberFormat.Field) NumberFormat.Field.class.getField(field).get(null));
    String text = format.format(value, new StringBuffer(), position).toString();
    AttributedCharacterIterator iterator = format.formatToCharacterIterator(value);
    StringBuilder runs = new StringBuilder();
    while (iterator.getIndex() < iterator.getEndIndex()) {
      TreeSet<String> names = new TreeSet<>();
      iterator.getAttributes().keySet().forEach(key -> names.add(key.toString().replaceAll(".*\\(|\\)", "")));
      runs.append(String.join("+", names)).append(iterator.getRunLimit()).append(' ');
      iterator.setIndex(iterator.getRunLimit());
    }
    return List.of(text, runs.toString(), position.getBeginIndex(), position.getEndIndex());
  }

  public static String field(Draw draw) {
    return draw.oneOf(
        "INTEGER_FIELD", "FRACTION_FIELD", "INTEGER", "FRACTION", "SIGN", "GROUPING_SEPARATOR", "DECIMAL_SEPARATOR",
        "EXPONENT", "EXPONENT_SIGN", "EXPONENT_SYMBOL", "PERCENT", "PERMILLE", "CURRENCY", "PREFIX", "SUFFIX");
  }
}
