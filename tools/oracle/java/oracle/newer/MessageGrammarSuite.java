package oracle.newer;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Date;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Messages;
import oracle.Suite;

/** Damaged patterns, and toPattern. JDK 23 changed the grammar of a choice and the quoting of toPattern. */
public final class MessageGrammarSuite implements Suite {
  @Override
  public Case draw(Draw draw) {
    String drawn = draw.chance(0.1) ? draw.repeat(1, 8, () -> draw.charOf(Messages.SYNTAX)) : Messages.pattern(draw);
    if (draw.chance(0.2)) drawn += stock(draw);
    for (int count = draw.between(0, 2); count > 0; count--) drawn = draw.damage(drawn, Messages.SYNTAX);
    String pattern = drawn;
    Object[] args = {draw.oneOf(0, 1, 2, 1273), "Ana", new Date(1_000_000_000_000L)};
    return new Case()
        .with("pattern", pattern)
        .with("args", args)
        .expect(
            () -> {
              MessageFormat format = new MessageFormat(pattern, Locale.GERMANY);
              return Arrays.asList(format.toPattern(), Case.attempt(() -> format.format(args)));
            });
  }

  private static String stock(Draw draw) {
    return draw.oneOf(
        "{2}", "{2,date}", "{2,time}", "{2,date,MEDIUM}", "{2,date,short}", "{2,time, short}", "{2,date,long}",
        "{2,date,full}", "{2,time,dd.MM.y}", "{5,time,long}", "{5,list}", "{5,list,OR}", "{5,list,and}",
        "{5,number,compact_short}", "{5,number,compact_long}");
  }
}
