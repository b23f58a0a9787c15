package oracle.newer;

import java.math.*;
import java.text.*;
import oracle.*;

/** Compact numbers, whose carry and plural forms were mended after JDK 17: the text and its fields. */
public final class CompactNumberSuite implements Suite {
  @Override
  public Case draw(Draw draw) throws Exception {
    CompactDraw compact = new CompactDraw(draw);
    String field = Numbers.field(draw);
    BigDecimal rounded = compact.rounded();
    // compact.test.ts holds the fractions that are skipped here to CLDR's plural rules.
    boolean hasFraction = rounded.stripTrailingZeros().scale() > -compact.unit();
    boolean hasForms = compact.locale.matches("ru-RU|pl-PL") && compact.style == NumberFormat.Style.LONG;
    if (hasFraction && (hasForms || compact.locale.equals("custom") && compact.unit() == 3)) {
      return Case.skipped("The JDK has no input that gives the plural form of a fraction");
    }
    return compact
        .toCase()
        .with("value", compact.value)
        .with("field", field)
        .with("ofRounded", Numbers.fields((NumberFormat) compact.format.clone(), rounded.doubleValue(), field))
        .expect(() -> Numbers.fields(compact.format, compact.value, field));
  }
}
