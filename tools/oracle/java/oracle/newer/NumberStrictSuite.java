package oracle.newer;

import java.math.*;
import java.text.*;
import java.util.*;
import oracle.*;
import oracle.Numbers.Setter;

/** Strict and integer-only parsing, which changed after JDK 17. */
public final class NumberStrictSuite implements Suite {
  @Override
  public int size() {
    return 600;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    return NumberParses.draw(
        draw,
        new Setter("setStrict", boolean.class, true),
        new Setter("setParseIntegerOnly", boolean.class, true),
        new Setter("setGroupingUsed", boolean.class, true, false));
  }
}
