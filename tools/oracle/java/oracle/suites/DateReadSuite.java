package oracle.suites;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** SimpleDateFormat.parse of its own text, whole or damaged. The answer is the value and index, or the error index. */
public final class DateReadSuite implements Suite {
  private static final String[] COMMON = {
    "yyyy-MM-dd", "yyyy-MM-dd HH:mm:ss", "M/d/yy H:mm", "dd.MM.yy", "yyMMdd", "yyyyMMddHHmmss", "yyyy-DDD",
    "YYYY-'W'ww-u", "YYww", "HH:mm:ss.S", "kk:mm dd/MM/yyyy", "d MMMM yyyy", "EEEE, d MMMM yyyy HH:mm Z",
    "yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "yyyyMMddHHmmX", "yyyy-MM W u", "yyyy-MM F EEEE"
  };
  private static final String[] ENGLISH = {"MMM d, yyyy h:mm:ss a", "d MMM yyyy G", "K:mm a", "dMMMyy", "hmma"};

  @Override
  public int size() {
    return 700;
  }

  @Override
  public Case draw(Draw draw) {
    DateDraws.Setting setting = DateDraws.setting(draw);
    String pattern = pattern(draw, setting);
    SimpleDateFormat format = setting.format(pattern);
    String text = vary(draw, format.format(new Date(DateDraws.millis(draw, setting))));
    boolean lenient = draw.chance(0.5);
    long century = draw.chance(0.5) ? 0 : draw.betweenLongs(-2_000_000_000_000L, 1_000_000_000_000L);
    format.setLenient(lenient);
    format.set2DigitYearStart(new Date(century));
    ParsePosition position = new ParsePosition(0);
    return setting
        .start(pattern)
        .with("lenient", lenient)
        .with("century", century)
        .with("text", text)
        .expect(
            () -> {
              Date date = format.parse(text, position);
              return date == null ? position.getErrorIndex() : List.of(date.getTime(), position.getIndex());
            });
  }

  private static String pattern(Draw draw, DateDraws.Setting setting) {
    if (draw.chance(0.3)) return DateDraws.pattern(draw, setting);
    if (setting.hasZoneNames() && draw.chance(0.3)) return draw.oneOf("EEE MMM dd HH:mm:ss zzz yyyy", "y-M-d H:mm zzzz");
    return draw.oneOf(setting.isEnglish() && draw.chance(0.3) ? ENGLISH : COMMON);
  }

  private static String vary(Draw draw, String text) {
    if (draw.chance(0.1)) text = draw.chance(0.5) ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    if (draw.chance(0.2)) {
      String zone = draw.oneOf("PST", "PDT", "EDT", "CST", "CEST", "JST", "UTC", "GMT", "GMT-8:00", "GMT+5", "-0330");
      text = text.replaceFirst("\\b([EPN][SD]T|UTC|CES?T)\\b", zone);
    }
    while (draw.chance(0.45)) text = draw.damage(text, "0123456789012399 -+:/.xEZ\t");
    return text;
  }
}
