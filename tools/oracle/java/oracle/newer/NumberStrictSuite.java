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
      // With a separator in the text, no setting of the JDK reads it as one with no group size should.
      boolean hasGroups = text.indexOf(format.getDecimalFormatSymbols().getGroupingSeparator(), start) >= 0;
      return hasGroups ? null : drawn.with("ungrouped", parse(format, copy -> copy.setGroupingUsed(false), text, start));
    }
    Matcher exponent = Pattern.compile("(?<=[\\p{Nd}.,])E-?\\p{Nd}+").matcher(text);
    if (!exponent.find(start)) return drawn;
    // After a grouping separator an E is no exponent here, so the two texts have nothing in common.
    if (text.charAt(exponent.start() - 1) == format.getDecimalFormatSymbols().getGroupingSeparator()) return null;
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
