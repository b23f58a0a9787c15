package oracle.newer;

import java.math.*;
import java.text.*;
import java.util.*;
import java.util.function.Consumer;
import java.util.regex.*;
import oracle.*;
import oracle.Numbers.Setter;

/** Strict and integer-only parsing, which changed after JDK 17. */
public final class NumberStrictSuite implements Suite {
  @Override
  public int size() {
    return 600;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    return NumberParses.draw(
        draw,
        NumberStrictSuite::addMended,
        new Setter("setStrict", boolean.class, true),
        new Setter("setParseIntegerOnly", boolean.class, true),
        new Setter("setGroupingUsed", boolean.class, true, false));
  }

  /** The answers to inputs that differ only in what the JDK is known to get wrong. */
  private static Case addMended(Case drawn, DecimalFormat format, String text, int start) {
    if (format.isParseIntegerOnly() && format.getMultiplier() != 1) {
      drawn.with("undivided", parse(format, copy -> copy.setMultiplier(1), text, start));
    }
    if (!format.isStrict() || !format.isGroupingUsed()) return drawn;
    if (format.getGroupingSize() == 0) {
      boolean hasGroups = text.indexOf(format.getDecimalFormatSymbols().getGroupingSeparator(), start) >= 0;
      if (hasGroups) return Case.skipped("No setting of the JDK reads separators strictly without a group size");
      DecimalFormat ungrouped = (DecimalFormat) format.clone();
      ungrouped.setGroupingUsed(false);
      return addMended(drawn.with("ungrouped", Numbers.parse(ungrouped, text, start)), ungrouped, text, start);
    }
    Matcher exponent = Pattern.compile("(?<=[\\p{Nd}.,])E-?\\p{Nd}+").matcher(text);
    if (!exponent.find(start)) return drawn;
    if (text.charAt(exponent.start() - 1) == format.getDecimalFormatSymbols().getGroupingSeparator()) {
      return Case.skipped("The JDK takes an exponent after a grouping separator for a group");
    }
    String mantissa = text.substring(0, exponent.start()) + text.substring(exponent.end());
    return drawn
        .with("exponent", List.of(exponent.start(), exponent.end()))
        .with("withoutExponent", Numbers.parse(format, mantissa, start))
        .with("lenient", parse(format, copy -> copy.setStrict(false), text, start));
  }

  private static Object parse(DecimalFormat format, Consumer<DecimalFormat> change, String text, int start) {
    DecimalFormat copy = (DecimalFormat) format.clone();
    change.accept(copy);
    return Numbers.parse(copy, text, start);
  }
}
