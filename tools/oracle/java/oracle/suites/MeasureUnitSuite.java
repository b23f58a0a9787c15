package oracle.suites;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.text.MeasureFormat.FormatWidth;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.MeasureUnit.MeasurePrefix;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ICU4J's MeasureUnit: what it tells of a unit, and how an amount of a mixed unit is written. */
public final class MeasureUnitSuite implements Suite {
  private static final String[] MIXED =
      ("foot-and-inch inch-and-foot yard-and-foot-and-inch mile-and-meter meter-and-centimeter pound-and-ounce "
              + "kilogram-and-gram hour-and-minute-and-second minute-and-hour-and-second week-and-day year-and-month "
              + "gallon-and-pint liter-and-milliliter degree-and-arc-minute-and-arc-second kilowatt-and-watt "
              + "square-meter-and-square-centimeter megabyte-and-kilobyte meter-and-second foot-and-foot")
          .split(" ");
  private static final String[] OTHERS =
      ("meter kilogram square-kilometer per-second pow2-foot pow4-meter per-pow15-gram pow16-meter kibibyte hectare "
              + "millibar day-person meter-per-second kilowatt-hour cubic-meter-meter kilogram-meter-per-square-second "
              + "foot-and-inch meter-per-second-and-inch")
          .split(" ");

  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    return draw.chance(0.3) ? describe(draw) : write(draw);
  }

  private static Case describe(Draw draw) {
    String identifier = draw.oneOf(OTHERS);
    MeasurePrefix prefix = draw.oneOf(MeasurePrefix.values());
    int power = draw.oneOf(-15, -2, -1, 1, 2, 3, 7);
    return new Case().with("unit", identifier).with("prefix", prefix).with("power", power).expect(() -> {
      MeasureUnit unit = MeasureUnit.forIdentifier(identifier);
      return Arrays.asList(
          unit.getIdentifier(),
          unit.getComplexity(),
          unit.splitToSingleUnits().stream().map(MeasureUnit::getIdentifier).toList(),
          Case.attempt(() -> List.of(unit.getPrefix(), unit.getDimensionality())),
          Case.attempt(() -> unit.withPrefix(prefix).getIdentifier()),
          Case.attempt(() -> unit.withDimensionality(power).getIdentifier()));
    });
  }

  private static Case write(Draw draw) {
    String identifier = draw.oneOf(MIXED);
    FormatWidth width = draw.oneOf(FormatWidth.WIDE, FormatWidth.NARROW);
    String pattern = draw.chance(0.25) ? draw.oneOf("0", "00.00") : null;
    MeasureFormat format =
        pattern == null
            ? MeasureFormat.getInstance(Locale.US, width)
            : MeasureFormat.getInstance(Locale.US, width, new DecimalFormat(pattern, new DecimalFormatSymbols(Locale.US)));
    double whole = draw.between(0, draw.oneOf(2, 30, 5_000));
    double size = whole + draw.oneOf(0.0, 0.5, 1.0 / 3, 0.9999999, draw.between(1, 9_999) / 10_007.0);
    double number = size > 0 && draw.chance(0.2) ? -size : size;
    return new Case().with("unit", identifier).with("width", width).with("pattern", pattern).with("number", number)
        .expect(() -> format.format(new Measure(number, MeasureUnit.forIdentifier(identifier))));
  }
}
