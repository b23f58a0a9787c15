package oracle.suites;

import java.math.*;
import java.text.*;
import java.util.*;
import oracle.*;
import oracle.Numbers.Setter;

/** Lenient parsing: values, indexes and error indexes. */
public final class NumberParseSuite implements Suite {
  @Override
  public int size() {
    return 600;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    return NumberParses.draw(
        draw,
        new Setter("setParseBigDecimal", boolean.class, true, false),
        new Setter("setGroupingUsed", boolean.class, true, false),
        new Setter("setMultiplier", int.class, 1, 1, 100, 8, 3, -2));
  }
}
