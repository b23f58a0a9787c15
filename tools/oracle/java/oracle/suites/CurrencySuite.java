package oracle.suites;

import java.math.*;
import java.text.*;
import java.util.*;
import oracle.*;
import oracle.Numbers.Setter;

/** Every currency and then every country, in turn; and the names of a few. */
public final class CurrencySuite implements Suite {
  private final List<String> keys = new ArrayList<>();
  private int next;

  public CurrencySuite() {
    Currency.getAvailableCurrencies().forEach(currency -> keys.add(currency.getCurrencyCode()));
    Collections.sort(keys);
    for (String country : Locale.getISOCountries()) keys.add("en-" + country);
    keys.addAll(List.of("usd", "ABC", "", "en-QQ", "es-419", "en-US-u-cu-chf", "en-US-u-rg-jpzzzz"));
  }

  @Override
  public int size() {
    return keys.size();
  }

  @Override
  public Case draw(Draw draw) {
    String key = keys.get(next++ % keys.size());
    String locale = key.matches("USD|EUR|JPY|GBP|CHF") ? draw.oneOf("en-US", "de-DE", "fr-FR", "ja-JP") : null;
    Case drawn = new Case().with("key", key).with("locale", locale);
    if (key.equals("en-BG")) drawn.with("ofEuro", Case.attempt(() -> describe("EUR", null)));
    return drawn.expect(() -> describe(key, locale));
  }

  private static Object describe(String key, String locale) throws Exception {
    Currency currency = key.contains("-") ? Currency.getInstance(Locale.forLanguageTag(key)) : Currency.getInstance(key);
    if (currency == null) return null;
    String getters = "getCurrencyCode getNumericCode getNumericCodeAsString getDefaultFractionDigits";
    List<Object> facts = new ArrayList<>(Numbers.getters(currency, getters).values());
    if (locale != null) {
      facts.add(currency.getSymbol(Locale.forLanguageTag(locale)));
      facts.add(currency.getDisplayName(Locale.forLanguageTag(locale)));
    }
    return facts;
  }
}
