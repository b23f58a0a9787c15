package oracle.suites;

import java.text.ChoiceFormat;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.Format;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Messages;
import oracle.Suite;

/** The setters in a row, and then all that can be seen: formats, field position, attributes, equality, hash code. */
public final class MessageObjectSuite implements Suite {
  @Override
  public int size() {
    return 200;
  }

  @Override
  public Case draw(Draw draw) {
    String pattern = Messages.pattern(draw).replace("9999", "5");
    Object made = Case.attempt(() -> new MessageFormat(pattern, Locale.US));
    if (!(made instanceof MessageFormat format)) return new Case().with("pattern", pattern).with("expect", made);
    Object original = format.clone();
    List<Object> steps = new ArrayList<>();
    for (int count = draw.between(0, 2); count > 0; count--) steps.add(change(format, draw));
    Object[] args = Messages.arguments(draw);
    // A default date's pattern depends on the version of CLDR.
    if (args.length > 2 && steps.toString().contains("null")) args[2] = 1e12;
    FieldPosition position = new FieldPosition(MessageFormat.Field.ARGUMENT);
    return new Case()
        .with("pattern", pattern)
        .with("steps", steps)
        .with("args", args)
        .expect(
            () ->
                Arrays.asList(
                    kinds(format.getFormats()),
                    kinds(format.getFormatsByArgumentIndex()),
                    format.equals(original),
                    format.hashCode(),
                    Case.attempt(
                        () ->
                            Arrays.asList(
                                format.format(args, new StringBuffer(), position),
                                position.getBeginIndex(),
                                position.getEndIndex())),
                    Case.attempt(() -> String.join("|", Messages.attributes(format.formatToCharacterIterator(args))))));
  }

  private static List<Object> change(MessageFormat format, Draw draw) {
    List<String> specs = new ArrayList<>();
    for (int count = draw.between(1, 3); count > 0; count--) specs.add(draw.oneOf(null, "0.0", "HH", "0#no|1#{1}!"));
    Format[] formats = specs.stream().map(MessageObjectSuite::create).toArray(Format[]::new);
    int index = draw.between(0, 3);
    switch (draw.between(0, 4)) {
      case 0:
        format.setFormats(formats);
        return Arrays.asList("setFormats", specs);
      case 1:
        format.setFormatsByArgumentIndex(formats);
        return Arrays.asList("setFormatsByArgumentIndex", specs);
      case 2:
        if (index >= format.getFormats().length) break;
        format.setFormat(index, formats[0]);
        return Arrays.asList("setFormat", specs, index);
      case 3:
        format.setFormatByArgumentIndex(index, formats[0]);
        return Arrays.asList("setFormatByArgumentIndex", specs, index);
      default:
    }
    format.setLocale(Locale.GERMANY);
    return Arrays.asList("setLocale");
  }

  private static Format create(String spec) {
    if (spec == null) return null;
    if (spec.contains("#")) return new ChoiceFormat(spec);
    return spec.equals("HH") ? new SimpleDateFormat(spec) : new DecimalFormat(spec);
  }

  private static Object kinds(Format[] formats) {
    return Arrays.stream(formats).map(each -> each == null ? null : each.getClass().getSimpleName()).toArray();
  }
}
