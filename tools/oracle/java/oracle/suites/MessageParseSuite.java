package oracle.suites;

import java.text.Format;
import java.text.MessageFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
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
    Object answer = read(format, text, start);
    Case drawn = new Case().with("pattern", pattern).with("text", text).with("start", start).with("expect", answer);
    Format[] formats = format.getFormats();
    for (int index = 0; index < formats.length; index++) {
      if (formats[index] instanceof SimpleDateFormat dates) format.setFormat(index, new WithinDate(dates.toPattern()));
    }
    Object withinDate = read(format, text, start);
    return withinDate.toString().equals(answer.toString()) ? drawn : drawn.with("withinDate", withinDate);
  }

  private static Object read(MessageFormat format, String text, int start) {
    ParsePosition position = new ParsePosition(start);
    return Case.attempt(
        () ->
            Arrays.asList(
                listOf(format.parse(text, position)),
                position.getIndex(),
                position.getErrorIndex(),
                Case.attempt(() -> listOf(format.parse(text)))));
  }

  private static List<Object> listOf(Object[] values) {
    return values == null ? null : Arrays.asList(values);
  }

  /** Refuses what a JavaScript Date cannot hold. */
  private static final class WithinDate extends SimpleDateFormat {
    WithinDate(String pattern) {
      super(pattern, Locale.US);
    }

    @Override
    public Date parse(String text, ParsePosition position) {
      int start = position.getIndex();
      Date date = super.parse(text, position);
      if (date == null || Math.abs(date.getTime()) <= Instants.MAX_DATE) return date;
      position.setIndex(start);
      return null;
    }
  }

  private static String piece(Draw draw) {
    return draw.oneOf(
        ", ", " and ", "it''s ", "x", "'{'", "{0}", "{1}", "{1}", "{3}", "{5}", "{0,number}", "{0,number,percent}",
        "{0,number,integer}", "{0,number,currency}", "{2,date,yyyy-MM-dd}", "{0,choice,0#none|1#one|2#one more}",
        "{0,choice,0#|1<{0} files}");
  }
}
