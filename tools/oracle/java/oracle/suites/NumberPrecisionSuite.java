package oracle.suites;

import com.ibm.icu.number.NumberFormatter;
import java.math.BigDecimal;
import java.util.*;
import oracle.*;

/** ICU's skeletons that give both fraction digits and significant digits, such as {@code .00/@##}. */
public final class NumberPrecisionSuite implements Suite {
  @Override
  public Case draw(Draw draw) {
    String fraction = draw.oneOf(".", ".0", ".00", ".#", ".##", ".0#", ".00##", ".0*", "precision-integer");
    String significant =
        draw.chance(0.5)
            ? draw.oneOf("@", "@#", "@##", "@####", "@*", "@@*", "@@@+", "@@@@@*")
            : draw.repeat(1, 4, () -> "@") + draw.oneOf("", "", "#", "##", "*") + draw.oneOf("r", "s", "r", "s", "");
    String skeleton =
        fraction + "/" + significant + (draw.chance(0.15) ? "/w" : "")
            + draw.oneOf("", "", "", " rounding-mode-up", " rounding-mode-floor", " E0", " K", " currency/EUR", " integer-width/*");
    String digits = draw.chance(0.05) ? "0" : draw.repeat(1, 6, () -> draw.oneOf("9", "9", "0", "5", "1", "2", "4", "7"));
    BigDecimal value = new BigDecimal(draw.oneOf("", "", "-") + digits).movePointLeft(draw.between(-1, 7));
    return new Case()
        .with("skeleton", skeleton)
        .with("value", value.doubleValue())
        .expect(() -> NumberFormatter.forSkeleton(skeleton).locale(Locale.US).format(value.doubleValue()).toString());
  }
}
