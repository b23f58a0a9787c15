package oracle.suites;

import com.ibm.icu.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** The {@code ::} skeletons of ICU4J's MessageFormat. */
public final class IcuSkeletonSuite implements Suite {
  /** A skeleton takes at most one stem of each group. */
  private static final String[] GROUPS = {
    "percent % %x100 permille base-unit currency/EUR currency/usd currency/JPY currency/CHF currency/CAD",
    ". .0 .00 .## .0# .00* .+ .00/w @ @@ @@# @@@* @# precision-integer precision-unlimited precision-increment/0.05"
        + " precision-increment/50 precision-increment/0.50 precision-currency-standard .0x",
    "compact-short compact-long K KK scientific engineering E0 EE00 E+!0 scientific/*ee notation-simple",
    "group-off ,_ group-min2 ,? group-auto group-on-aligned ,!",
    "sign-auto sign-always +! sign-never +_ sign-accounting () sign-accounting-always ()! sign-except-zero +?"
        + " sign-accounting-except-zero sign-negative +- sign-accounting-negative",
    "rounding-mode-ceiling rounding-mode-floor rounding-mode-down rounding-mode-up rounding-mode-half-even"
        + " rounding-mode-half-down rounding-mode-half-up",
    "integer-width/*000 integer-width/+00 integer-width/##0 integer-width/00 000 integer-width/*",
    "unit-width-short unit-width-iso-code unit-width-narrow unit-width-full-name",
    "decimal-auto decimal-always",
    "latin numbering-system/deva",
  };

  @Override
  public Case draw(Draw draw) {
    Locale locale = Locale.forLanguageTag(draw.oneOf("en-US", "en-US", "de-DE", "pl-PL", "ru-RU", "ja-JP"));
    boolean date = draw.chance(0.1);
    String pattern = date ? "{v," + draw.oneOf("date", "time") + ", ::" + dateSkeleton(draw) + "}" : "{v,number,::" + stems(draw) + "}";
    Object value = date ? new Date(draw.betweenLongs(0, 2_000_000_000_000L)) : number(draw);
    return new Case()
        .with("pattern", pattern)
        .with("locale", locale)
        .with("value", value)
        .expect(() -> new MessageFormat(pattern, locale).format(Map.of("v", value)));
  }

  private static String dateSkeleton(Draw draw) {
    return draw.oneOf("yMMMd", "yMMMMd", "MMMMd", "Hm", "Hms", "yMMMM", "MMMMEEEEd", "y", "EEEE");
  }

  private static String stems(Draw draw) {
    List<String> stems = new ArrayList<>();
    for (String group : GROUPS) if (draw.chance(stems.isEmpty() ? 0.35 : 0.2)) stems.add(draw.oneOf(group.split(" ")));
    if (!stems.contains("%x100") && draw.chance(0.1)) stems.add(draw.oneOf("scale/100", "scale/0.5", "scale/1E-3"));
    Collections.shuffle(stems, draw.random);
    return String.join(" ", stems);
  }

  private static Object number(Draw draw) {
    if (draw.chance(0.4)) return draw.oneOf(0, 1, -1, 2.5, 0.125, -0.001, 2.675, 999.9996, 999_999, 1000, 1e6, Double.NaN);
    return Double.parseDouble(draw.between(-99999, 99999) + "e" + draw.between(-7, 7));
  }
}
