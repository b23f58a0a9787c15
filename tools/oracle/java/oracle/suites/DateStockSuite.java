package oracle.suites;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
import oracle.Suite;

/** What the JDK writes for the stock styles in the main locales, and the instant that it reads back from that. */
public final class DateStockSuite implements Suite {
  private static final String[] LOCALES =
      ("en-US en-GB en-CA en-AU en-IN de-DE de-AT de-CH fr-FR fr-CA es-ES es-MX it-IT pt-BR pt-PT nl-NL sv-SE da-DK nb-NO"
              + " fi-FI pl-PL cs-CZ hu-HU ro-RO bg-BG hr-HR el-GR ru-RU uk-UA tr-TR he-IL ar-EG hi-IN th-TH vi-VN id-ID"
              + " ja-JP ko-KR zh-CN zh-TW")
          .split(" ");
  private static final String[] STYLES = {"full", "long", "medium", "short"};

  @Override
  public int size() {
    return 600;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    Locale locale = Locale.forLanguageTag(draw.oneOf(LOCALES));
    int style = draw.between(DateFormat.FULL, DateFormat.SHORT);
    String half = draw.oneOf("date", "time", "both");
    SimpleDateFormat format =
        (SimpleDateFormat)
            switch (half) {
              case "date" -> DateFormat.getDateInstance(style, locale);
              case "time" -> DateFormat.getTimeInstance(style, locale);
              default -> DateFormat.getDateTimeInstance(style, style, locale);
            };
    format.setTimeZone(TimeZone.getTimeZone("UTC"));
    format.set2DigitYearStart(new Date(0));
    String text = format.format(new Date(Instants.between(draw, 2000, 2030)));
    return new Case()
        .with("locale", locale.toLanguageTag())
        .with("dateStyle", half.equals("time") ? null : STYLES[style])
        .with("timeStyle", half.equals("date") ? null : STYLES[style])
        .with("text", text)
        .with("expect", format.parse(text).getTime());
  }
}
