package oracle.newer;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import oracle.Case;
import oracle.Draw;
import oracle.JavaTime;
import oracle.Suite;

/** Texts that DateTimeFormatter wrote, half of them damaged: the date, time and instant read, or the error index. */
public final class DateTimeParseSuite implements Suite {
  private static final String[] DATES = {
    "uuuu-MM-dd", "yyyy-MM-dd", "yyyyMMdd", "yyMMdd", "d/M/y", "dMMuuuu", "EEEE d MMMM u", "uuuu-DDD", "u D", "g",
    "YYYY-ww-e", "YYYYwwe", "YY w EEEE", "u-M W e", "u-M F EEEE", "u-M-d Q", "u-M[-d]", "y u M d D", "ppd ppM u",
    "d MMMMM u"
  };
  private static final String[] TIMES = {
    "HH:mm", "HHmmss", "HHmmssSSS", "H:m:s.n", "H[:mm[:ss[.SSS]]]", "kk:mm", "k", "A", "N", "A n", "HH ss", "h:mm"
  };
  private static final String[] ENGLISH_TIMES = {"h:mm a", "K a", "H a", "a", "h:mm B", "H:mm BBBB", "B", "hh B"};
  private static final String[] ZONES = {"X", "XX", "XXX", "XXXXX", "x", "xxx", "Z", "O", "OOOO", "VV", "XXX VV"};

  @Override
  public int size() {
    return 800;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    String locale = JavaTime.locale(draw);
    String source = source(draw, locale);
    ZonedDateTime value = JavaTime.value(draw, JavaTime.zone(draw));
    Object written = Case.attempt(() -> JavaTime.formatter(source, locale).format(value));
    if (!(written instanceof String whole)) return Case.skipped("The JDK writes no text with this pattern");
    String text = draw.chance(0.5) ? JavaTime.damage(draw, whole) : whole;
    ResolverStyle style = draw.oneOf(ResolverStyle.values());
    String zone = draw.chance(0.3) ? JavaTime.zone(draw) : null;
    DateTimeFormatter formatter =
        JavaTime.formatter(source, locale).withResolverStyle(style).withZone(zone == null ? null : ZoneId.of(zone));
    Case drawn = new Case().with("source", source).with("locale", locale).with("style", style).with("zone", zone).with("text", text);
    boolean hasAlignedWeekday = source.matches("(?=.*F)(?=.*[Eec]).*") && !JavaTime.CONSTANTS.contains(source);
    if (hasAlignedWeekday) return JavaTime.parsedInAlignedWeek(drawn, formatter, text, source.contains("p"));
    if (draw.chance(0.2) && Case.attempt(() -> formatter.parse(text)) instanceof TemporalAccessor parsed) {
      return JavaTime.accessed(drawn, draw, parsed);
    }
    return JavaTime.parsed(drawn, formatter, text, source.contains("p"));
  }

  private static String source(Draw draw, String locale) {
    if (draw.chance(0.25)) return draw.from(JavaTime.CONSTANTS);
    if (draw.chance(0.3)) return JavaTime.pattern(draw, locale);
    String time = draw.oneOf(locale.equals("en-US") && draw.chance(0.4) ? ENGLISH_TIMES : TIMES);
    String date = draw.oneOf(DATES);
    return draw.oneOf(date, time, date + " " + time, date + " " + time + " " + draw.oneOf(ZONES));
  }
}
