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
        .with("ofNearer", formatNearer(format, value))
        .with("ofShortest", formatShortest(format, value))
        .expect(() -> format.format(value));
  }

  /** For a value below a tenth of the last place, the answer for three tenths, which rounds alike in every mode. */
  private static Object formatNearer(DecimalFormat format, Object value) {
    double product = ((Number) value).doubleValue() * format.getMultiplier();
    int places = format.getMaximumFractionDigits();
    if (product == 0 || !(Math.abs(product) * Math.pow(10, places) < 0.1)) return null;
    return formatProduct(format, BigDecimal.valueOf(product < 0 ? -3 : 3, places + 1));
  }

  /** For a double that this JDK gives more digits than it needs, the answer for the shortest ones. */
  private static Object formatShortest(DecimalFormat format, Object value) {
    double product = value instanceof Double ? (Double) value * format.getMultiplier() : 0;
    if (product == 0 || !Double.isFinite(product)) return null;
    BigDecimal shortest = BigDecimal.ZERO;
    for (int digits = 1; shortest.doubleValue() != product; digits++) {
      shortest = new BigDecimal(product).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }
    if (shortest.compareTo(BigDecimal.valueOf(product)) == 0) return null;
    DecimalFormat forDouble = (DecimalFormat) format.clone();
    forDouble.setMaximumIntegerDigits(Math.min(309, format.getMaximumIntegerDigits()));
    return formatProduct(forDouble, shortest);
  }

  private static Object formatProduct(DecimalFormat format, BigDecimal product) {
    DecimalFormat unscaled = (DecimalFormat) format.clone();
    unscaled.setMultiplier(1);
    return Case.attempt(() -> unscaled.format(product));
  }
}
