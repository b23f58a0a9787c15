package oracle.suites;

import com.ibm.icu.impl.DateNumberFormat;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ICU4J's DateNumberFormat after some of NumberFormat's setters: its getters, its text and its equality. */
public final class DateNumberFormatSuite implements Suite {
  @Override
  public int size() {
    return 100;
  }

  @Override
  public Case draw(Draw draw) {
    List<List<Object>> calls = new ArrayList<>();
    for (int count = draw.between(0, 3); count > 0; count--) {
      calls.add(
          draw.chance(0.5)
              ? List.of(draw.oneOf("setGroupingUsed", "setParseIntegerOnly", "setParseStrict"), draw.chance(0.5))
              : List.of(draw.oneOf("setMinimumFractionDigits", "setMaximumFractionDigits"), draw.between(-1, 5)));
    }
    int[] digits = {draw.between(1, 4), draw.between(4, 9)};
    long number = draw.between(1000, 9999);
    return new Case().with("calls", calls).with("digits", digits).with("number", number).expect(() -> answers(calls, digits, number));
  }

  private static List<Object> answers(List<List<Object>> calls, int[] digits, long number) throws Exception {
    NumberFormat before = new DateNumberFormat(ULocale.US, '0', "latn");
    before.setMinimumIntegerDigits(digits[0]);
    before.setMaximumIntegerDigits(digits[1]);
    NumberFormat format = (NumberFormat) before.clone();
    for (List<Object> call : calls) {
      Class<?> type = call.get(1) instanceof Boolean ? boolean.class : int.class;
      NumberFormat.class.getMethod((String) call.get(0), type).invoke(format, call.get(1));
    }
    return List.of(
        format.isGroupingUsed(), format.isParseIntegerOnly(), format.isParseStrict(), format.getMinimumFractionDigits(),
        format.getMaximumFractionDigits(), format.format(number), format.parse(number + ".5"), format.equals(before));
  }
}
