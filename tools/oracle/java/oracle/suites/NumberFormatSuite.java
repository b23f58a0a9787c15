package oracle.suites;

import java.math.*;
import java.text.*;
import java.util.*;
import oracle.*;
import oracle.Numbers.Setter;

/** DecimalFormat's text, for any pattern, settings and value. */
public final class NumberFormatSuite implements Suite {
  @Override
  public int size() {
    return 700;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    String pattern = Numbers.pattern(draw);
    String locale = Numbers.locale(draw);
    if (Numbers.isRefused(pattern)) return null;
    DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale)));
    Object value = Numbers.value(draw);
    List<List<Object>> calls =
        Numbers.setUp(
            draw,
            format,
            3,
            new Setter("setRoundingMode", RoundingMode.class, (Object[]) RoundingMode.values()),
            new Setter("setMultiplier", int.class, 1, 3, 10, -2),
            new Setter("setDecimalSeparatorAlwaysShown", boolean.class, true, false),
            new Setter("setNegativePrefix", String.class, "", "%'", "¤"),
            new Setter("setPositiveSuffix", String.class, "-", "''"));
    return new Case()
        .with("locale", locale)
        .with("pattern", pattern)
        .with("calls", calls)
        .with("value", value)
        .with("digits", value instanceof Double ? Double.toString((Double) value * format.getMultiplier()) : null)
        .expect(() -> format.format(value));
  }
}
