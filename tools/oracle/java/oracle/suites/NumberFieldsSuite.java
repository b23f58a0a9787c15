package oracle.suites;

import java.math.*;
import java.text.*;
import java.util.*;
import oracle.*;
import oracle.Numbers.Setter;

/** Field positions and the attributes of formatToCharacterIterator. */
public final class NumberFieldsSuite implements Suite {
  @Override
  public Case draw(Draw draw) throws Exception {
    String pattern = Numbers.pattern(draw);
    DecimalFormat format = new DecimalFormat(pattern);
    Object value = draw.oneOf(1234567.891, -1234.0, 0.0, 0.26, -0.0321, Double.NaN, -1 / 0.0, BigInteger.TEN.pow(20));
    String field = Numbers.field(draw);
    return new Case()
        .with("pattern", pattern)
        .with("value", value)
        .with("field", field)
        .expect(() -> Numbers.fields(format, value, field));
  }
}
