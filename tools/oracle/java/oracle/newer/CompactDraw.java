package oracle.newer;

import java.math.*;
import java.text.*;
import java.util.*;
import oracle.*;
import oracle.Numbers.Setter;

/** A compact format with its settings, and a value for it. */
final class CompactDraw {
  private static final String[] PATTERNS = {"", "", "0", "{one:k' '0;k' '-0 other:ks' '0}", "00'.'k", "000k;(000k)", "0M"};

  final String locale;
  final NumberFormat.Style style;
  final NumberFormat format;
  final List<List<Object>> calls = new ArrayList<>();
  final Number value;

  CompactDraw(Draw draw) throws Exception {
    locale = draw.oneOf("en-US", "de-DE", "ja-JP", "ru-RU", "pl-PL", "nl-NL", "hi-IN", "custom");
    style = draw.oneOf(NumberFormat.Style.values());
    format = newFormat();
    Setter[] setters = {
      new Setter("setMaximumFractionDigits", int.class, 1, 2),
      new Setter("setMinimumFractionDigits", int.class, 1),
      new Setter("setGroupingUsed", boolean.class, true),
      new Setter("setGroupingSize", int.class, 3),
      new Setter("setRoundingMode", RoundingMode.class, RoundingMode.DOWN, RoundingMode.HALF_UP),
      new Setter("setParseIntegerOnly", boolean.class, true),
      new Setter("setStrict", boolean.class, true),
    };
    for (Setter setter : setters) if (draw.chance(0.25)) calls.add(setter.call(draw, format));
    String digits = draw.oneOf("", "-") + draw.between(1, 9) + draw.repeat(0, 14, () -> draw.charOf("00123456789"));
    value = draw.oneOf(Double.valueOf(digits), Long.valueOf(digits), new BigDecimal(digits + ".25"));
  }

  Case toCase() {
    return new Case()
        .with("locale", locale)
        .with("style", style)
        .with("patterns", locale.equals("custom") ? PATTERNS : null)
        .with("calls", calls);
  }

  /** The power of ten that the value's unit stands for. It is 0 where the value has no compact form. */
  int unit() {
    int power = decimal().precision() - decimal().scale() - 1;
    String digits = newFormat().format(BigDecimal.TWO.movePointRight(power).longValue()).replaceAll("\\D", "");
    return power + 1 - digits.length();
  }

  /** The value, rounded by arithmetic to the digits that the format may show. */
  BigDecimal rounded() {
    if (unit() == 0) return decimal().setScale(0, RoundingMode.HALF_EVEN);
    return decimal().setScale(format.getMaximumFractionDigits() - unit(), format.getRoundingMode());
  }

  private BigDecimal decimal() {
    return new BigDecimal(value.toString());
  }

  private NumberFormat newFormat() {
    return locale.equals("custom")
        ? new CompactNumberFormat("#,##0.#", DecimalFormatSymbols.getInstance(), PATTERNS, "one:i = 1")
        : NumberFormat.getCompactNumberInstance(Locale.forLanguageTag(locale), style);
  }
}
