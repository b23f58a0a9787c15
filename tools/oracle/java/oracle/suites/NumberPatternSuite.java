package oracle.suites;

import java.math.*;
import java.text.*;
import java.util.*;
import java.util.regex.Pattern;
import oracle.*;
import oracle.Numbers.Setter;

/** Which patterns are taken, what the getters then say, and how they print. */
public final class NumberPatternSuite implements Suite {
  private static final String GETTERS =
      "toPattern toLocalizedPattern getPositivePrefix getPositiveSuffix getNegativePrefix getNegativeSuffix"
          + " getMultiplier getGroupingSize isGroupingUsed isDecimalSeparatorAlwaysShown getMinimumIntegerDigits"
          + " getMaximumIntegerDigits getMinimumFractionDigits getMaximumFractionDigits getRoundingMode getCurrency";

  private static final Setter[] AFFIXES = {
    new Setter("setPositivePrefix", String.class, "", "#", "a'b", "a'b-"),
    new Setter("setNegativePrefix", String.class, "", "-", "-#", "-a'b"),
    new Setter("setPositiveSuffix", String.class, "", "%", " kg"),
    new Setter("setNegativeSuffix", String.class, "", "%", " kg"),
  };

  @Override
  public Case draw(Draw draw) throws Exception {
    String pattern = draw.chance(0.5) ? Numbers.pattern(draw) : Numbers.wildPattern(draw);
    String locale = draw.oneOf("en-US", "de-DE", "mr-IN");
    boolean localized = draw.chance(0.3);
    if (pattern.isEmpty()) return Case.skipped("JDK 17 runs out of memory printing the empty pattern");
    DecimalFormat format = new DecimalFormat("0", DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale)));
    Case drawn = new Case().with("locale", locale).with("pattern", pattern).with("localized", localized);
    String mended = withoutLaterE(pattern, localized && locale.equals("mr-IN") ? "०" : "0");
    if (!mended.equals(pattern)) {
      return drawn
          .with("calls", List.of())
          .with("withZ", Case.attempt(() -> apply((DecimalFormat) format.clone(), mended, localized)))
          .expect(() -> apply(format, pattern, localized));
    }
    boolean plain = draw.chance(0.3);
    List<List<Object>> calls = new ArrayList<>();
    return drawn.with("calls", calls).expect(
        () -> {
          apply(format, pattern, localized);
          calls.addAll(Numbers.setUp(draw, format, 1));
          for (Setter setter : AFFIXES) if (plain && draw.chance(0.5)) calls.add(setter.call(draw, format));
          return Numbers.getters(format, GETTERS).values();
        });
  }

  private static Object apply(DecimalFormat format, String pattern, boolean localized) throws Exception {
    if (localized) format.applyLocalizedPattern(pattern);
    else format.applyPattern(pattern);
    return Numbers.getters(format, GETTERS).values();
  }

  /** Each E that follows no digit symbol, and so is plain text, becomes a Z. */
  private static String withoutLaterE(String pattern, String zero) {
    Pattern token = Pattern.compile("'[^']*'|[#,." + zero + "](E" + zero + "*)?|E");
    return token.matcher(pattern).replaceAll(match -> match.group().equals("E") ? "Z" : "$0");
  }
}
