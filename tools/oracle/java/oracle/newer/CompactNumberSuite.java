package oracle.newer;

import java.math.*;
import java.text.*;
import java.util.*;
import oracle.*;
import oracle.Numbers.Setter;

/** Compact numbers, whose carry and plural forms were mended after JDK 17: the text, its fields, and reading it back. */
public final class CompactNumberSuite implements Suite {
  @Override
  public Case draw(Draw draw) throws Exception {
    String locale = draw.oneOf("en-US", "de-DE", "ja-JP", "ru-RU", "pl-PL", "nl-NL", "hi-IN", "custom");
    NumberFormat.Style style = draw.oneOf(NumberFormat.Style.values());
    String[] patterns = {"", "", "0", "{one:k' '0;k' '-0 other:ks' '0}", "00'.'k", "000k;(000k)", "0M"};
    NumberFormat format =
        locale.equals("custom")
            ? new CompactNumberFormat("#,##0.#", DecimalFormatSymbols.getInstance(), patterns, "one:i = 1")
            : NumberFormat.getCompactNumberInstance(Locale.forLanguageTag(locale), style);
    List<List<Object>> calls = new ArrayList<>();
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
    Object value = draw.oneOf(Double.valueOf(digits), Long.valueOf(digits), new BigDecimal(digits + ".25"));
    String field = Numbers.field(draw);
    String text = format.format(value) + draw.oneOf("", "", "!");
    return new Case()
        .with("locale", locale)
        .with("style", style)
        .with("patterns", locale.equals("custom") ? patterns : null)
        .with("calls", calls)
        .with("value", value)
        .with("field", field)
        .with("text", text)
        .expect(() -> List.of(Numbers.fields(format, value, field), Numbers.parse(format, text, 0)));
  }
}
