package oracle.suites;

import com.ibm.icu.text.MessageFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Format;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ICU4J's MessageFormat as an object: the names of its arguments, a format that was set, and reading a text back. */
public final class IcuObjectSuite implements Suite {
  private static final String[] PIECES = {
    "{s}", "{0}", "{n}", "{n,number}", "{n,number,integer}", "{n,number,0.00}", "{1,number,percent}", "{d,date,yyyy-MM-dd}",
    "{n,choice,0#none|1#one|1<many}", "{n,plural,one{# {s}}other{{n} of {0}}}", "{s,select,a{{n}}other{x}}"
  };

  @Override
  public int size() {
    return 400;
  }

  @Override
  public Case draw(Draw draw) {
    String pattern = draw.oneOf("", "it''s ") + draw.repeat(0, 3, () -> draw.oneOf(PIECES) + draw.oneOf("; ", " and ", ""));
    double n = draw.oneOf(0.0, 1.0, 1.25, 1234.0, -3.0);
    boolean isSet = draw.chance(0.3);
    MessageFormat format = new MessageFormat(pattern, Locale.US);
    if (isSet) format.setFormatByArgumentName("n", new DecimalFormat("'#'0.0", DecimalFormatSymbols.getInstance(Locale.US)));
    String shown = format.format(Map.of("s", "a", "0", "b c", "n", n, "1", 0.5, "d", new Date(86_400_000L)));
    String text = draw.chance(0.3) ? draw.damage(shown, "x; ") : shown;
    return new Case()
        .with("pattern", pattern)
        .with("n", n)
        .with("isSet", isSet)
        .with("text", text)
        .with("byJavaFormats", Case.attempt(() -> read(withJavaFormats(format), text)))
        .expect(
            () ->
                Arrays.asList(
                    new TreeSet<>(format.getArgumentNames()).toString(),
                    format.usesNamedArguments(),
                    shown,
                    Case.attempt(() -> read(format, text))));
  }

  /** A copy that reads its numbers and dates by java.text's formats of the same patterns. */
  private static MessageFormat withJavaFormats(MessageFormat format) {
    MessageFormat copy = (MessageFormat) format.clone();
    Format[] formats = copy.getFormats();
    for (int index = 0; index < formats.length; index++) {
      if (formats[index] instanceof com.ibm.icu.text.DecimalFormat numbers) {
        DecimalFormat twin = new DecimalFormat(numbers.toPattern());
        twin.setParseIntegerOnly(numbers.isParseIntegerOnly());
        copy.setFormat(index, twin);
      } else if (formats[index] instanceof com.ibm.icu.text.SimpleDateFormat dates) {
        copy.setFormat(index, new SimpleDateFormat(dates.toPattern()));
      }
    }
    return copy;
  }

  /** The index and the values by name, or the error index alone. */
  private static Object read(MessageFormat format, String text) {
    ParsePosition position = new ParsePosition(0);
    Map<String, Object> values = format.parseToMap(text, position);
    if (values == null) return position.getErrorIndex();
    values.replaceAll((name, value) -> value instanceof Number ? (Object) ((Number) value).doubleValue() : value);
    return List.of(position.getIndex(), new TreeMap<>(values).entrySet().stream().map(e -> List.of(e.getKey(), e.getValue())).toList());
  }
}
