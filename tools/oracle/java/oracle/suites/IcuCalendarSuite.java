package oracle.suites;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.ULocale;
import java.util.Date;
import java.util.List;
import oracle.CalendarDays;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** The dates of ICU4J's messages in other calendars: styles, skeletons and patterns. */
public final class IcuCalendarSuite implements Suite {
  /** Their names and patterns are the same in ICU4J 72 and in the data of today. */
  private static final String[] LOCALES = {
    "fa", "fa-IR", "th", "th-TH", "ar-SA", "zh-TW-u-ca-roc", "ja-JP-u-ca-japanese", "ja-JP-u-ca-japanese", "ja-u-ca-roc",
    "en-US-u-ca-persian", "en-US-u-ca-islamic-umalqura", "en-US-u-ca-japanese", "de-u-ca-buddhist", "de-u-ca-persian",
    "en-US-u-rg-irzzzz", "fa-u-ca-gregory", "th-TH-u-ca-gregory"
  };
  private static final String[] STYLES = {"short", "medium", "long", "full"};
  private static final String[] SKELETONS = {"yMMMd", "yMd", "yMMMM", "yMMMMd", "MMMMd", "Md", "y", "GyMMMd", "MMMM", "d"};
  private static final String[] PATTERNS = {"G y-MM-dd", "y/M/d", "d MMMM y G", "y D", "yyyy.MM.dd HH:mm", "G y年M月d日", "yy M d"};

  @Override
  public int size() {
    return 600;
  }

  @Override
  public Case draw(Draw draw) {
    String tag = draw.oneOf(LOCALES);
    ULocale locale = ULocale.forLanguageTag(tag);
    String calendar = Calendar.getInstance(locale).getType().replace("gregorian", "gregory");
    // ICU has 232 Japanese eras before Meiji, and we have none: see the differences.
    long day = CalendarDays.draw(draw, calendar, calendar.equals("japanese") ? 1869 : 1400, 2400);
    Date date = new Date(day * CalendarDays.DAY + draw.between(0, 1439) * 60_000L);
    String style = List.of(draw.oneOf(STYLES), "::" + draw.oneOf(SKELETONS), draw.oneOf(PATTERNS)).get(draw.between(0, 2));
    MessageFormat message = new MessageFormat("{0,date," + style + "}", locale);
    return new Case()
        .with("locale", tag)
        .with("style", style)
        .with("date", date)
        .expect(() -> message.format(new Object[] {date}));
  }
}
