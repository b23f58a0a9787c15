package oracle.suites;

import java.time.LocalDate;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import oracle.CalendarDays;
import oracle.Case;
import oracle.Draw;
import oracle.JavaTime;
import oracle.Suite;

/** withChronology: a day's text, and the ISO date that such a text gives in each resolver style, also once it is damaged. */
public final class ChronologySuite implements Suite {
  private static final String[] IDS = {"ISO", "Minguo", "Minguo", "Hijrah-umalqura", "Hijrah-umalqura", "Japanese", "Japanese", "ThaiBuddhist"};
  private static final String WEEK_DATE = "Y w e";
  private static final String QUARTER = "G y Q";
  private static final String[] DATES = {
    "uuuu-MM-dd", "G y-MM-dd", "G y/M/d", "y/M/d", "GGGGG yy.MM.dd", "uu-MM-dd", "d MMMM y G", "EEEE, d MMM y G", "G y D", "uuuu-DDD",
    "G y MM dd uuuu", WEEK_DATE, "u M W e", "ISO_LOCAL_DATE", "ISO_ORDINAL_DATE", "FULL", "LONG", "MEDIUM", "SHORT"
  };
  /** They name no date, and so are only written. */
  private static final String[] PIECES = {QUARTER, "G y LLLL", "G y MMMMM", "GGGG y g"};

  @Override
  public int size() {
    return 900;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    Chronology chronology = Chronology.of(draw.oneOf(IDS));
    boolean isRead = draw.chance(0.6);
    String source = draw.oneOf(isRead || draw.chance(0.8) ? DATES : PIECES);
    String locale = localeFor(draw, chronology, source);
    boolean isStyle = source.matches("[A-Z]+");
    DateTimeFormatter plain = isStyle ? DateTimeFormatter.ofLocalizedDate(FormatStyle.valueOf(source)) : JavaTime.formatter(source, locale);
    ResolverStyle style = draw.oneOf(ResolverStyle.values());
    DateTimeFormatter formatter = plain.withLocale(Locale.forLanguageTag(locale)).withChronology(chronology).withResolverStyle(style);
    String calendar = chronology.getCalendarType().replace("iso8601", "gregory");
    LocalDate date = LocalDate.ofEpochDay(CalendarDays.draw(draw, calendar, draw.chance(0.2) ? 1400 : 1870, 2200));

    Case drawn = new Case().with("chronology", chronology.getId()).with("source", source).with("locale", locale).with("style", style.name());
    drawn.with("date", date.toString());
    Object written = Case.attempt(() -> formatter.format(date));
    DateTimeFormatter iso = formatter.withChronology(null);
    boolean hasIsoWeeks = chronology.getId().equals("Japanese") && source.equals(WEEK_DATE);
    if (!isRead || !(written instanceof String)) {
      if (hasIsoWeeks || !(written instanceof String)) drawn.with("inIso", Case.attempt(() -> iso.format(date)));
      if (source.equals(QUARTER)) drawn.with("inTwoSteps", Case.attempt(() -> yearAndQuarter(formatter, date)));
      return drawn.with("expect", written);
    }
    String text = draw.chance(0.5) ? (String) written : withOtherNumber(draw, (String) written);
    if (hasIsoWeeks) drawn.with("inIso", read(iso, text));
    else if (source.equals(WEEK_DATE) && style != ResolverStyle.LENIENT) drawn.with("readBack", readBack(formatter, text));
    if (source.equals("G y D") && style == ResolverStyle.LENIENT) drawn.with("fromFirstDay", fromFirstDay(formatter, text));
    return drawn.with("text", text).expect(() -> read(formatter, text));
  }

  private static String localeFor(Draw draw, Chronology chronology, String source) {
    // Germany counts its weeks as ISO 8601 does.
    if (source.matches(".*[wW].*") && draw.chance(0.4)) return "de-DE";
    if (draw.chance(0.5)) return "en-US";
    switch (chronology.getId()) {
      case "Minguo":
        return "zh-TW";
      case "Japanese":
        return "ja-JP";
      case "ThaiBuddhist":
        return "th-TH";
      default:
        return "ar-SA";
    }
  }

  /** The chronology's year, and the quarter of the ISO month. */
  private static String yearAndQuarter(DateTimeFormatter formatter, LocalDate date) {
    DateTimeFormatter year = DateTimeFormatter.ofPattern("G y ", formatter.getLocale()).withChronology(formatter.getChronology());
    return year.format(date) + (date.getMonthValue() + 2) / 3;
  }

  /** One of the text's numbers becomes its neighbour, or a value at the end of some range. */
  private static String withOtherNumber(Draw draw, String text) {
    List<MatchResult> numbers = Pattern.compile("\\d+").matcher(text).results().toList();
    MatchResult number = draw.from(numbers);
    int value = Integer.parseInt(number.group());
    int other = draw.chance(0.5) ? Math.max(0, value + draw.oneOf(-1, 1)) : draw.oneOf(0, 1, 12, 13, 29, 30, 31, 32, 64, 354, 355, 356, 366);
    String digits = String.format("%0" + (number.group().startsWith("0") ? number.group().length() : 1) + "d", other);
    return text.substring(0, number.start()) + digits + text.substring(number.end());
  }

  /** The day that is written as the text, or else the error index 0. */
  private static Object readBack(DateTimeFormatter formatter, String text) {
    Object date = read(formatter.withResolverStyle(ResolverStyle.LENIENT), text);
    return date instanceof String day && formatter.format(LocalDate.parse(day)).equals(text) ? date : 0;
  }

  /** The day of the year, counted from the one that the smart style reads as the first. */
  private static Object fromFirstDay(DateTimeFormatter formatter, String text) {
    int end = text.lastIndexOf(' ') + 1;
    Object first = read(formatter.withResolverStyle(ResolverStyle.SMART), text.substring(0, end) + 1);
    return first instanceof String day ? LocalDate.parse(day).plusDays(Integer.parseInt(text.substring(end)) - 1).toString() : null;
  }

  /** The ISO date, null where the fields make none, or the error index. */
  private static Object read(DateTimeFormatter formatter, String text) {
    try {
      LocalDate date = formatter.parse(text).query(TemporalQueries.localDate());
      return date == null ? null : date.toString();
    } catch (DateTimeParseException failure) {
      return failure.getErrorIndex();
    }
  }
}
