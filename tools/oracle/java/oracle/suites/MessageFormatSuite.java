package oracle.suites;

import java.text.MessageFormat;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Messages;
import oracle.Suite;

/** Sound patterns with arguments of the right and the wrong type. */
public final class MessageFormatSuite implements Suite {
  @Override
  public Case draw(Draw draw) {
    String pattern = Messages.pattern(draw);
    Locale locale = Messages.locale(draw);
    Object[] args = Messages.arguments(draw);
    return new Case()
        .with("pattern", pattern)
        .with("locale", locale)
        .with("args", args)
        .expect(() -> new MessageFormat(pattern, locale).format(args));
  }
}
