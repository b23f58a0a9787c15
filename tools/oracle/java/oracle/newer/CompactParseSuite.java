package oracle.newer;

import java.math.*;
import java.text.*;
import oracle.*;

/** Reading back a compact number that the JDK wrote. */
public final class CompactParseSuite implements Suite {
  @Override
  public Case draw(Draw draw) throws Exception {
    CompactDraw compact = new CompactDraw(draw);
    NumberFormat format = compact.format;
    String written = format.format(compact.value);
    String text = written + draw.oneOf("", "", "!");
    return compact
        .toCase()
        .with("text", text)
        .with("meant", meaningOf(written, compact))
        .expect(() -> Numbers.parse(format, text, 0));
  }

  /** The digits of the text, times the power of ten that brings them nearest to the value. */
  private static double meaningOf(String text, CompactDraw compact) {
    String decimal = compact.locale.matches("en-US|ja-JP|hi-IN|custom") ? "." : ",";
    String digits = text.replace(".k", "").replace(decimal, "_").replaceAll("[^\\d_]", "").replace('_', '.');
    BigDecimal shown = new BigDecimal(digits);
    double value = compact.value.doubleValue();
    int unit = (int) Math.round(Math.log10(Math.abs(value) / shown.doubleValue()));
    if (compact.format.isParseIntegerOnly()) shown = shown.setScale(0, RoundingMode.DOWN);
    return Math.copySign(shown.movePointRight(unit).doubleValue(), value);
  }
}
