package oracle.suites;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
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

  /** The Gregorian change, and the starts of the Japanese eras that lie within a month. */
  private static final List<LocalDate> CUT_DAYS =
      List.of(LocalDate.of(1582, 10, 15), LocalDate.of(1912, 7, 30), LocalDate.of(1926, 12, 25), LocalDate.of(1989, 1, 8));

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
    String fault = faultOfJava(setting, pattern, format, text);
    if (fault != null) return Case.skipped(fault);

    Object answer = answer((SimpleDateFormat) format.clone(), text);
    Case drawn =
        setting.start(pattern).with("lenient", lenient).with("century", century).with("text", text).with("expect", answer);
    PlainNumbers numbers = new PlainNumbers((DecimalFormat) format.getNumberFormat());
    format.setNumberFormat(numbers);
    Object mended = answer(format, text);
    if (numbers.firstFailure >= 0 && !text.startsWith("元", numbers.firstFailure)) mended = numbers.firstFailure;
    return mended.equals(answer) ? drawn : drawn.with("mended", mended);
  }

  private static Object answer(SimpleDateFormat format, String text) {
    ParsePosition position = new ParsePosition(0);
    Date date = format.parse(text, position);
    return date == null ? (Object) position.getErrorIndex() : List.of(date.getTime(), position.getIndex());
  }

  /** Why Java does not read back its own text, or null. docs/reference/differences.md has each, and unit tests hold our answers. */
  private static String faultOfJava(DateDraws.Setting setting, String pattern, SimpleDateFormat format, String text) {
    if (setting.locale().getLanguage().equals("th") && pattern.contains("Y")) return DateDraws.BUDDHIST_WEEK_YEAR;
    if (pattern.contains("G") && pattern.contains("Y") && text.matches("(?s).*-\\d.*")) return DateDraws.WEEK_YEAR_BC;
    SimpleDateFormat lenient = (SimpleDateFormat) format.clone();
    lenient.setLenient(true);
    lenient.setNumberFormat(new PlainNumbers((DecimalFormat) format.getNumberFormat()));
    ParsePosition position = new ParsePosition(0);
    Date date = lenient.parse(text, position);
    int stop = Math.min(text.length(), Math.max(position.getIndex(), position.getErrorIndex()));
    if (text.substring(0, stop).matches("(?is).*[ \\t]GMT") && text.substring(stop).matches("(?s)[+-].*")) {
      return "After a blank that the pattern lacks, the JDK reads GMT and leaves its offset";
    }
    if (date == null) return null;
    if (DateDraws.isWeekYearBc(pattern, date.getTime())) return DateDraws.WEEK_YEAR_BC;
    boolean isNearCut = CUT_DAYS.stream().anyMatch(day -> Math.abs(date.getTime() / 86_400_000L - day.toEpochDay()) < 40);
    boolean passesCut = pattern.contains("F") && text.contains("1582");
    boolean countsInCutMonth = passesCut || (isNearCut && pattern.matches(".*[WF].*"));
    return countsInCutMonth ? "The JDK miscounts the weeks of a month that the Gregorian change or an era cuts" : null;
  }

  /** A locale's numbers with ASCII signs. It notes where a number is first missing, which Java forgives a Japanese year. */
  private static final class PlainNumbers extends DecimalFormat {
    int firstFailure = -1;

    PlainNumbers(DecimalFormat own) {
      super("0", DecimalFormatSymbols.getInstance(Locale.US));
      DecimalFormatSymbols symbols = getDecimalFormatSymbols();
      symbols.setZeroDigit(own.getDecimalFormatSymbols().getZeroDigit());
      symbols.setDecimalSeparator(own.getDecimalFormatSymbols().getDecimalSeparator());
      setDecimalFormatSymbols(symbols);
      setParseIntegerOnly(true);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      Number number = super.parse(text, position);
      if (number == null && firstFailure < 0) firstFailure = position.getIndex();
      return number;
    }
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
