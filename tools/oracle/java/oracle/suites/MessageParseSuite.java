package oracle.suites;

import java.text.MessageFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Messages;
import oracle.Suite;

/** Both forms of parse, on what a message formats, often damaged. */
public final class MessageParseSuite implements Suite {
  @Override
  public Case draw(Draw draw) {
    String pattern = draw.repeat(0, 5, () -> piece(draw));
    MessageFormat format = new MessageFormat(pattern, Locale.US);
    Object[] args = Messages.arguments(draw);
    if (args.length > 0 && !(args[0] instanceof Integer)) args[0] = 2.5;
    String formatted = format.format(args);
    int start = draw.oneOf(0, 0, 2);
    String text = "__".substring(0, start) + (draw.chance(0.4) ? draw.damage(formatted, "x ,1") : formatted);
    // The suites of numbers and dates cover these: where JDK 17 ends an integer after ",.", and a date past Date's range.
    if (pattern.contains("integer") && text.contains(",.")) return null;
    if (pattern.contains(",date,") && text.matches("(?s).*(\\d{6}-|-\\d+-\\d{8}).*")) return null;
    ParsePosition position = new ParsePosition(start);
    return new Case()
        .with("pattern", pattern)
        .with("text", text)
        .with("start", start)
        .expect(
            () ->
                Arrays.asList(
                    format.parse(text, position),
                    position.getIndex(),
                    position.getErrorIndex(),
                    Case.attempt(() -> format.parse(text))));
  }

  private static String piece(Draw draw) {
    return draw.oneOf(
        ", ", " and ", "it''s ", "x", "'{'", "{0}", "{1}", "{1}", "{3}", "{5}", "{0,number}", "{0,number,percent}",
        "{0,number,integer}", "{0,number,currency}", "{2,date,yyyy-MM-dd}", "{0,choice,0#none|1#one|2#one more}",
        "{0,choice,0#|1<{0} files}");
  }
}
