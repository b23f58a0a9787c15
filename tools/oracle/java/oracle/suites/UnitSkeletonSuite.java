package oracle.suites;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.ULocale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ICU4J's messages whose number skeleton names a unit. */
public final class UnitSkeletonSuite implements Suite {
  private static final String[] UNITS = {
    "unit/kilometer", "unit/meter", "unit/liter", "unit/kilogram", "unit/megabyte", "unit/day", "measure-unit/length-meter",
    "measure-unit/mass-gram"
  };
  private static final String[] ENGLISH_UNITS = {
    "unit/celsius", "unit/kilometer-per-hour", "unit/square-meter", "unit/kilowatt-hour", "unit/foot-and-inch",
    "unit/hour-and-minute-and-second", "measure-unit/length-meter per-measure-unit/duration-second", "unit/gram-per-liter",
    "unit/metre", "unit/percent"
  };

  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    String locale = draw.oneOf("en-US", "en-US", "de-DE", "ru-RU", "ja-JP");
    boolean isEnglish = locale.equals("en-US");
    String unit = draw.oneOf(isEnglish && draw.chance(0.6) ? ENGLISH_UNITS : UNITS);
    String width = isEnglish ? draw.oneOf("", " unit-width-short", " unit-width-narrow", " unit-width-full-name") : " unit-width-full-name";
    String digits = draw.oneOf("", "", " .0", " .##", " precision-integer", " @@", " .00 rounding-mode-floor");
    String more = unit.contains("-and-") ? "" : draw.oneOf("", "", "", " +!", " group-off", " scale/100");
    String pattern = "{0,number,::" + unit + width + digits + more + "}";
    double number = draw.oneOf(draw.between(1, 5), draw.between(1, 9999), draw.between(100, 99_999) / 100.0, -12.75).doubleValue();
    return new Case()
        .with("locale", locale).with("pattern", pattern).with("number", number)
        .expect(() -> new MessageFormat(pattern, ULocale.forLanguageTag(locale)).format(new Object[] {number}));
  }
}
