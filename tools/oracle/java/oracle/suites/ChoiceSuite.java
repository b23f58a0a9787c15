package oracle.suites;

import java.text.ChoiceFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ChoiceFormat from arrays, and from patterns that mean the same on every JDK. */
public class ChoiceSuite implements Suite {
  private static final double[] VALUES = {
    Double.NEGATIVE_INFINITY, -1, -0.0, 0, Double.MIN_VALUE, 1e-5, 0.5, 1, 1.5, 2, 2.5, 3, 10, 12345678,
    Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN
  };

  @Override
  public int size() {
    return 250;
  }

  @Override
  public Case draw(Draw draw) {
    if (draw.chance(0.75)) return ofPattern(draw, pattern(draw));
    double[] limits = new double[draw.between(0, 4)];
    Arrays.setAll(limits, index -> value(draw));
    if (draw.chance(0.8)) Arrays.sort(limits);
    String[] formats = new String[limits.length + (draw.chance(0.05) ? 1 : 0)];
    Arrays.setAll(formats, index -> draw.repeat(0, 3, () -> draw.charOf("ab'|#<≤ {")));
    Case drawn = new Case().with("limits", limits).with("formats", formats);
    return examine(draw, drawn, () -> new ChoiceFormat(limits, formats));
  }

  protected static String pattern(Draw draw) {
    StringJoiner pattern = new StringJoiner("|");
    double limit = draw.between(-3, 1);
    for (int count = draw.between(1, 4); count > 0; count--) {
      String written = draw.chance(0.85) ? draw.oneOf("", "", " ") + limit : oddLimit(draw);
      String text = draw.repeat(0, 3, () -> draw.oneOf("a", "b", "ab", " ", "''", "'|'", "'#<'", "{0}"));
      pattern.add(written + draw.charOf("##<≤") + text);
      limit += draw.oneOf(0.0, 0.25, 0.5, 1.0, 1.0, 1.0, 3.0);
    }
    return pattern.toString();
  }

  private static String oddLimit(Draw draw) {
    return draw.oneOf(
        "∞", "-∞", " ∞", "Infinity", "-Infinity", "+Infinity", "infinity", "NaN", "-NaN", "", "x", "1d", "2F", "1e1",
        "1E-5", "1e", ".5", "5.", ".", "+1", "-0", "0x1p1", "0X1.8P-1f", "-0x.8p0", "0x1.0p-1074", "0x1", "0x.p1",
        "1e999", "'1'", "\t2\n", "1 0", "１");
  }

  protected static Case ofPattern(Draw draw, String pattern) {
    return examine(draw, new Case().with("pattern", pattern), () -> new ChoiceFormat(pattern));
  }

  private static Case examine(Draw draw, Case drawn, Callable<ChoiceFormat> create) {
    double[] values = {value(draw), value(draw), draw.between(-8, 16) / 4.0};
    String text = draw.repeat(0, 4, () -> draw.oneOf("a", "b", "ab", " ", "'", "|"));
    int index = draw.oneOf(0, 0, 0, 0, 1, 2, -1, 9);
    drawn.with("values", values).with("text", text).with("index", index);
    return drawn.expect(
        () -> {
          ChoiceFormat format = create.call();
          List<Object> texts = new ArrayList<>();
          for (double value : values) texts.add(Case.attempt(() -> format.format(value)));
          ParsePosition position = new ParsePosition(index);
          Number limit = format.parse(text, position);
          // A failure is NaN in Java and null in x-text.
          Object parsed = position.getErrorIndex() == -1 && position.getIndex() > index ? limit : null;
          return List.of(
              format.getLimits(),
              format.getFormats(),
              format.toPattern(),
              texts,
              Arrays.asList(parsed, position.getIndex(), position.getErrorIndex()),
              format.hashCode(),
              List.of(ChoiceFormat.nextDouble(values[0]), ChoiceFormat.previousDouble(values[0])));
        });
  }

  private static double value(Draw draw) {
    return VALUES[draw.between(0, VALUES.length - 1)];
  }
}
