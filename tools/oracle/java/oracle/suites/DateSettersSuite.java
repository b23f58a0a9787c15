package oracle.suites;

import java.text.DateFormatSymbols;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** A clone of a SimpleDateFormat after some setters: what it writes and reads, and whether it still equals the first. */
public final class DateSettersSuite implements Suite {
  @Override
  public int size() {
    return 250;
  }

  @Override
  public Case draw(Draw draw) {
    DateDraws.Setting setting = new DateDraws.Setting(draw.oneOf(Locale.US, new Locale("ru", "RU")), "America/New_York");
    String pattern = draw.chance(0.1) ? "MMMM" : DateDraws.pattern(draw, setting);
    Date date = new Date(draw.betweenLongs(0, 2_000_000_000_000L));
    List<String> steps = new ArrayList<>();
    for (int count = draw.between(0, 3); count > 0; count--) {
      steps.add(
          draw.oneOf(
              "sameSymbols", "months", "weekdays", "amPm", "eras", "zoneStrings", "letters", "firstDay", "minimalDays",
              "calendarZone", "julian", "buddhist", "strict", "thaiDigits", "grouping", "localized"));
    }
    if (steps.contains("buddhist") && pattern.contains("Y")) return Case.skipped(DateDraws.BUDDHIST_WEEK_YEAR);
    if (readsWeekYearBc(setting, pattern, date, steps)) return Case.skipped(DateDraws.WEEK_YEAR_BC);
    return drawCase(setting, pattern, date, steps);
  }

  /** Numbers that run together can read back as a year before Christ. */
  private static boolean readsWeekYearBc(DateDraws.Setting setting, String pattern, Date date, List<String> steps) {
    SimpleDateFormat format = setting.format(pattern);
    for (String step : steps) apply(step, format);
    format.setLenient(true);
    Date read = format.parse(format.format(date), new ParsePosition(0));
    return read != null && DateDraws.isWeekYearBc(pattern, read.getTime());
  }

  private static Case drawCase(DateDraws.Setting setting, String pattern, Date date, List<String> steps) {
    return setting
        .start(pattern)
        .with("date", date)
        .with("steps", steps)
        .expect(
            () -> {
              SimpleDateFormat first = setting.format(pattern);
              first.set2DigitYearStart(new Date(0));
              SimpleDateFormat format = (SimpleDateFormat) first.clone();
              for (String step : steps) apply(step, format);
              boolean equal = format.equals(first);
              String text = format.format(date);
              Date read = format.parse(text, new ParsePosition(0));
              return Arrays.asList(equal, text, read, format.toPattern(), format.toLocalizedPattern(), first.format(date));
            });
  }

  private static void apply(String step, SimpleDateFormat format) {
    DateFormatSymbols symbols = format.getDateFormatSymbols();
    switch (step) {
      case "firstDay" -> format.getCalendar().setFirstDayOfWeek(Calendar.THURSDAY);
      case "minimalDays" -> format.getCalendar().setMinimalDaysInFirstWeek(7);
      case "calendarZone" -> format.getCalendar().setTimeZone(TimeZone.getTimeZone("America/Los_Angeles"));
      case "julian" -> {
        GregorianCalendar julian = new GregorianCalendar(TimeZone.getTimeZone("UTC"), Locale.US);
        julian.setGregorianChange(new Date(8_000_000_000_000_000L));
        format.setCalendar(julian);
      }
      case "buddhist" -> format.setCalendar(Calendar.getInstance(TimeZone.getTimeZone("UTC"), new Locale("th", "TH")));
      case "strict" -> format.setLenient(false);
      case "thaiDigits" -> format.setNumberFormat(NumberFormat.getIntegerInstance(Locale.forLanguageTag("th-u-nu-thai")));
      case "grouping" -> format.setNumberFormat(NumberFormat.getIntegerInstance(Locale.US));
      case "localized" -> format.applyLocalizedPattern(symbols.getLocalPatternChars().substring(1, 4) + " 'Mm'");
      default -> format.setDateFormatSymbols(changed(step, symbols));
    }
  }

  private static DateFormatSymbols changed(String step, DateFormatSymbols symbols) {
    switch (step) {
      case "months" -> symbols.setMonths("I II III IV V VI VII VIII IX X XI XII".split(" "));
      case "weekdays" -> symbols.setShortWeekdays(" Su Mo Tu We Th Fr Sa".split(" "));
      case "amPm" -> symbols.setAmPmStrings(new String[] {"early", "late"});
      case "eras" -> symbols.setEras(new String[] {"BCE", "CE"});
      case "zoneStrings" ->
          symbols.setZoneStrings(new String[][] {{"America/New_York", "Winter", "WT", "Summer", "ST"}});
      case "letters" -> symbols.setLocalPatternChars("GjMtkHmsSEDFwWahKzZ");
      default -> {}
    }
    return symbols;
  }
}
