package oracle.suites;

import java.math.*;
import java.text.*;
import java.util.*;
import oracle.*;
import oracle.Numbers.Setter;

/** The stock formats and their symbols, in locales where CLDR 39 and 48 agree, and after a change of symbols. */
public final class NumberStockSuite implements Suite {
  private static final String SYMBOLS =
      "getZeroDigit getGroupingSeparator getDecimalSeparator getMonetaryGroupingSeparator getMonetaryDecimalSeparator"
          + " getMinusSign getPercent getPerMill getDigit getPatternSeparator getExponentSeparator getInfinity getNaN"
          + " getCurrencySymbol getInternationalCurrencySymbol getCurrency";

  @Override
  public int size() {
    return 250;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    String locale =
        draw.oneOf(
            "und", "en", "de", "en-US", "en-GB", "de-DE", "de-AT", "fr-FR", "ja-JP", "sv-SE", "nl-NL", "es-ES", "tr-TR",
            "pt-BR", "id-ID", "xx-US", "en-US-u-cu-jpy", "en-US-u-cf-account", "th-TH");
    String factory =
        draw.oneOf("getInstance", "getNumberInstance", "getIntegerInstance", "getPercentInstance", "getCurrencyInstance");
    DecimalFormat format =
        (DecimalFormat) NumberFormat.class.getMethod(factory, Locale.class).invoke(null, Locale.forLanguageTag(locale));
    DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
    List<List<Object>> calls = new ArrayList<>();
    for (int count = draw.between(0, 2); count > 0; count--) {
      String name =
          draw.oneOf(
              "ZeroDigit", "GroupingSeparator", "DecimalSeparator", "MonetaryGroupingSeparator", "MinusSign", "Digit",
              "MonetaryDecimalSeparator", "Percent", "PerMill", "PatternSeparator");
      String text = draw.oneOf("ExponentSeparator", "Infinity", "NaN", "CurrencySymbol", "InternationalCurrencySymbol");
      Setter setter =
          draw.oneOf(
              new Setter("set" + name, char.class, name.equals("ZeroDigit") ? 'a' : draw.oneOf('_', '*')),
              new Setter("set" + text, String.class, "oo", "EUR"),
              new Setter("setCurrency", Currency.class, Currency.getInstance("GBP"), Currency.getInstance("CHF")));
      calls.add(setter.call(draw, symbols));
    }
    format.setDecimalFormatSymbols(symbols);
    double value = draw.oneOf(-1234567.891, 0.756, 1234.5, Double.NaN, 1 / 0.0);
    return new Case()
        .with("locale", locale)
        .with("factory", factory)
        .with("calls", calls)
        .with("value", value)
        .expect(
            () ->
                List.of(
                    format.format(value),
                    format.toPattern(),
                    format.isParseIntegerOnly(),
                    format.equals(format.clone()),
                    symbols.equals(DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale))),
                    Numbers.getters(symbols, SYMBOLS).values()));
  }
}
