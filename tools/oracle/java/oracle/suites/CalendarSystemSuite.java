package oracle.suites;

import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.Date;
import oracle.CalendarDays;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ICU4J's Persian, Minguo and Umm al-Qura calendars: a day's fields, and the day of fields that may name none. */
public final class CalendarSystemSuite implements Suite {
  private static final String[] CALENDARS = {"persian", "roc", "islamic-umalqura"};

  @Override
  public int size() {
    return 600;
  }

  @Override
  public Case draw(Draw draw) {
    String calendar = draw.oneOf(CALENDARS);
    // Weeks start on Sunday, on Monday with four days, and on Saturday.
    String tag = draw.oneOf("en-US", "en-GB", "en-SD") + "-u-ca-" + calendar;
    ULocale locale = ULocale.forLanguageTag(tag);
    Date date = new Date(CalendarDays.draw(draw, calendar, 1600, 2400) * CalendarDays.DAY);
    String written = format("y/M/d D F w W EEE", locale).format(date);

    // The year is the drawn day's, so that leap days come up; 29 to 31 exist in some months only.
    boolean isBeforeRoc = calendar.equals("roc") && date.getTime() < -21_185 * CalendarDays.DAY;
    int year = isBeforeRoc ? draw.between(100, 400) : Integer.parseInt(written.split("/")[0]);
    String text = year + "/" + draw.oneOf(12, draw.between(1, 13)) + "/" + draw.oneOf(29, 30, 31, draw.between(1, 28));
    // With four letters, ICU4J takes a year of two digits as it stands.
    SimpleDateFormat strict = format("yyyy/M/d", locale);
    strict.setLenient(false);
    Date read = strict.parse(text, new ParsePosition(0));
    return new Case()
        .with("locale", tag)
        .with("date", date)
        .with("text", text)
        .with("expect", Arrays.asList(written, read == null ? null : read.getTime()));
  }

  private static SimpleDateFormat format(String pattern, ULocale locale) {
    SimpleDateFormat format = new SimpleDateFormat(pattern, locale);
    format.setTimeZone(TimeZone.GMT_ZONE);
    return format;
  }
}
