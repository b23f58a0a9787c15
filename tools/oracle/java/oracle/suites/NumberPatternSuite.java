package oracle.suites;

import java.math.*;
import java.text.*;
import java.util.*;
import oracle.*;
import oracle.Numbers.Setter;

/** Which patterns are taken, what the getters then say, and how they print. */
public final class NumberPatternSuite implements Suite {
  private static final String GETTERS =
      "toPattern toLocalizedPattern getPositivePrefix getPositiveSuffix getNegativePrefix getNegativeSuffix"
          + " getMultiplier getGroupingSize isGroupingUsed isDecimalSeparatorAlwaysShown getMinimumIntegerDigits"
          + " getMaximumIntegerDigits getMinimumFractionDigits getMaximumFractionDigits getRoundingMode getCurrency";

  @Override
  public Case draw(Draw draw) throws Exception {
    String pattern = draw.chance(0.5) ? Numbers.pattern(draw) : Numbers.wildPattern(draw);
    String locale = draw.oneOf("en-US", "de-DE", "mr-IN");
    boolean localized = draw.chance(0.3);
    // JDK 17 runs out of memory printing the empty pattern.
    if (pattern.isEmpty()) return null;
    DecimalFormat format = new DecimalFormat("0", DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale)));
    Case drawn = new Case().with("locale", locale).with("pattern", pattern).with("localized", localized);
    List<List<Object>> calls = new ArrayList<>();
    return drawn.with("calls", calls).expect(
        () -> {
          if (localized) format.applyLocalizedPattern(pattern);
          else format.applyPattern(pattern);
          calls.addAll(Numbers.setUp(draw, format, 1, new Setter("setPositivePrefix", String.class, "a'b", "#", "x-")));
          return Numbers.getters(format, GETTERS).values();
        });
  }
}
