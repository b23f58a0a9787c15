package oracle.suites;

import java.math.*;
import java.text.*;
import java.util.*;
import oracle.*;

/** What the stock formats of the main locales write, and the number that it stands for. */
public final class NumberTypedSuite implements Suite {
  private static final String[] LOCALES =
      ("ar-AE ar-EG ar-MA ar-SA bg-BG bn-BD ca-ES cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IE en-IN en-NZ"
              + " en-SG en-US en-ZA es-AR es-CL es-CO es-ES es-MX es-US et-EE eu-ES fa-IR fi-FI fr-BE fr-CA fr-CH fr-FR he-IL"
              + " hi-IN hr-HR hu-HU hy-AM id-ID is-IS it-CH it-IT ja-JP ka-GE kk-KZ ko-KR lt-LT lv-LV mr-IN ms-MY my-MM nb-NO"
              + " ne-NP nl-BE nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU sk-SK sl-SI sr-RS sv-SE sw-KE ta-IN th-TH tr-TR uk-UA ur-PK"
              + " vi-VN zh-CN zh-HK zh-TW en-US-u-cf-account fr-FR-u-cf-account")
          .split(" ");

  @Override
  public int size() {
    return 600;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    String tag = draw.oneOf(LOCALES);
    Locale locale = Locale.forLanguageTag(tag);
    String style = draw.oneOf("decimal", "integer", "percent", "currency", "currency");
    DecimalFormat format =
        (DecimalFormat)
            switch (style) {
              case "decimal" -> NumberFormat.getInstance(locale);
              case "integer" -> NumberFormat.getIntegerInstance(locale);
              case "percent" -> NumberFormat.getPercentInstance(locale);
              default -> NumberFormat.getCurrencyInstance(locale);
            };
    if (draw.chance(0.3)) format.setCurrency(Currency.getInstance(draw.oneOf("USD", "EUR", "GBP", "JPY", "CHF")));
    long limit = (long) Math.pow(10, draw.between(3, 13));
    long units = draw.betweenLongs(1000, limit) * draw.oneOf(1, 1, -1);
    String text = format.format(BigDecimal.valueOf(units, 3));
    format.setParseBigDecimal(true);
    return new Case()
        .with("locale", tag)
        .with("style", style)
        .with("currency", format.getCurrency().getCurrencyCode())
        .with("text", text)
        .expect(() -> format.parse(text).doubleValue());
  }
}
