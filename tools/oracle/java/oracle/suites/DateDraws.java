package oracle.suites;

import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.zone.ZoneOffsetTransition;
import java.util.Locale;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;

/** Inputs that the SimpleDateFormat suites share. */
final class DateDraws {
  private static final long DAY = 86_400_000L;

  private static final long YEAR_TWO = LocalDate.of(2, 1, 1).toEpochDay() * DAY;

  private DateDraws() {}

  /** A locale, a zone, and which letters give the same names in CLDR 39, which JDK 17 has, and in later versions. */
  record Setting(Locale locale, String zone) {
    boolean isEnglish() {
      return locale.toLanguageTag().equals("en-US");
    }

    boolean isGregorian() {
      return locale.getUnicodeLocaleType("ca") == null && !locale.getLanguage().equals("th");
    }

    boolean hasZoneNames() {
      return isEnglish() && zone.matches("UTC|GMT.*|America/(New_York|Los_Angeles|St_Johns)|Europe/(Berlin|London)");
    }

    SimpleDateFormat format(String pattern) {
      SimpleDateFormat format = new SimpleDateFormat(pattern, locale);
      format.setTimeZone(TimeZone.getTimeZone(zone));
      return format;
    }

    Case start(String pattern) {
      return new Case().with("locale", locale).with("zone", zone).with("pattern", pattern);
    }
  }

  static Setting setting(Draw draw) {
    String tag =
        draw.chance(0.4)
            ? "en-US"
            : draw.oneOf(
                "de-DE", "fr-FR", "ru-RU", "pl-PL", "ja-JP", "ar-EG", "en-GB", "th-TH", "th-TH-u-nu-thai",
                "ja-JP-u-ca-japanese", "de-DE-u-fw-wed");
    String zone =
        draw.oneOf(
            "UTC", "GMT", "GMT+05:45", "GMT-00:30", "America/New_York", "America/Los_Angeles", "America/St_Johns",
            "America/Sao_Paulo", "Europe/Berlin", "Europe/London", "Asia/Kolkata", "Australia/Lord_Howe",
            "Pacific/Apia", "Africa/Monrovia");
    return new Setting(Locale.forLanguageTag(tag), zone);
  }

  /** Often near a change of offset, of year or of calendar, or near a limit. */
  static long millis(Draw draw, Setting setting) {
    long recent = draw.betweenLongs(0, 2_000_000_000_000L);
    long nearby = draw.between(-8, 8) * 1_800_000L;
    int kind = draw.between(0, 9);
    if (kind < 2) {
      ZoneOffsetTransition change =
          TimeZone.getTimeZone(setting.zone()).toZoneId().getRules().nextTransition(Instant.ofEpochMilli(recent));
      return change == null ? recent : change.toEpochSecond() * 1000 + nearby;
    }
    if (kind < 4) return (LocalDate.of(draw.between(1970, 2100), 1, 1).toEpochDay() + draw.between(-8, 8)) * DAY + nearby;
    if (kind > 6 || !setting.isGregorian()) return recent;
    if (kind == 4) return (LocalDate.of(1582, 10, 15).toEpochDay() + draw.between(-400, 400)) * DAY + nearby;
    if (draw.chance(0.25)) return Instants.nearLimit(draw);
    return draw.betweenLongs(-100_000_000_000_000L, 300_000_000_000_000L);
  }

  static final String WEEK_YEAR_BC = "The JDK counts the weeks of a year BC as those of the year AD";
  static final String BUDDHIST_WEEK_YEAR = "The JDK does not read back a Buddhist week year";

  static boolean isWeekYearBc(String pattern, long millis) {
    return pattern.contains("Y") && millis < YEAR_TWO;
  }

  static String field(Draw draw, Setting setting) {
    if (draw.chance(0.7)) {
      String letter = draw.charOf("yyYMMLddDFwWuHHkKhmsS");
      return letter.repeat(draw.between(1, "ML".contains(letter) ? 2 : 5));
    }
    if (draw.chance(0.3)) return draw.oneOf("Z", "ZZZZ", "X", "XX", "XXX");
    if (setting.hasZoneNames() && draw.chance(0.3)) return draw.oneOf("z", "zzz", "zzzz");
    if (setting.isEnglish() && draw.chance(0.7)) return draw.oneOf("G", "GGGG", "a", "aaaaa", "E", "EEE", "MMM", "LLL");
    if (setting.locale().getLanguage().equals("ja") && draw.chance(0.5)) return draw.oneOf("G", "GGGG", "a");
    return draw.oneOf("MMMM", "MMMMM", "LLLL", "EEEE");
  }

  static String pattern(Draw draw, Setting setting) {
    String pattern = "";
    for (int count = draw.between(1, 5); count > 0; count--) {
      String field = field(draw, setting);
      // Two runs of one letter would be read as one.
      pattern += (pattern.endsWith(field.substring(0, 1)) ? "." : "") + field;
      pattern += draw.oneOf(" ", " ", "-", "/", ":", ", ", "", "'T'", " 'o''clock' ", "年");
    }
    return pattern;
  }
}
