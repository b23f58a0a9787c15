package oracle.suites;

import java.util.Arrays;
import java.util.Calendar;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Calendar's names for its fields in every style, in locales whose names CLDR has not changed. */
public final class CalendarNamesSuite implements Suite {
  @Override
  public int size() {
    return 400;
  }

  @Override
  public Case draw(Draw draw) {
    Locale locale = Locale.forLanguageTag(draw.oneOf("en-US", "fr-FR", "pl-PL", "en-US-u-ca-japanese", "ja-JP-u-ca-japanese"));
    // The second is in the first year of Reiwa.
    long millis = draw.oneOf(draw.betweenLongs(-3_000_000_000_000L, 2_000_000_000_000L), 1_570_000_000_000L);
    int field = draw.oneOf(Calendar.ERA, Calendar.YEAR, Calendar.MONTH, Calendar.DAY_OF_WEEK, Calendar.AM_PM, draw.between(0, 16));
    int style = draw.oneOf(0, 1, 2, 3, 4, 0x8001, 0x8002, 0x8004);
    Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone("UTC"), locale);
    calendar.setTimeInMillis(millis);
    return new Case()
        .with("locale", locale)
        .with("millis", millis)
        .with("field", field)
        .with("style", style)
        .expect(
            () ->
                Arrays.asList(
                    Case.attempt(() -> calendar.getDisplayName(field, style, locale)),
                    Case.attempt(() -> sorted(calendar.getDisplayNames(field, style, locale)))));
  }

  private static String sorted(Map<String, Integer> names) {
    return names == null ? null : new TreeMap<>(names).toString();
  }
}
