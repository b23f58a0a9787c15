package oracle.suites;

import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Display names, among those that have stayed the same from CLDR 39 to 48. */
public final class LocaleNamesSuite implements Suite {
  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    String tag =
        draw.oneOf("en", "fr", "de", "ja", "iw", "pt", "xx", "und")
            + (draw.chance(0.3) ? draw.oneOf("-Cyrl", "-Grek", "-Qaaa") : "")
            + (draw.chance(0.7) ? draw.oneOf("-US", "-CH", "-BR", "-419", "-XY") : "")
            + (draw.chance(0.2) ? draw.oneOf("-1996", "-POSIX", "-fonipa", "-x-lvariant-WIN", "-1901-abcde") : "");
    Locale locale = Locale.forLanguageTag(tag);
    Locale in = Locale.forLanguageTag(draw.oneOf("en", "en-US", "fr", "fr-FR", "de", "es", "it", "ja", "zh-CN", "ko", "ru", "und", "xx"));
    return new Case()
        .with("tag", tag)
        .with("in", in)
        .expect(
            () ->
                List.of(
                    locale.getDisplayLanguage(in),
                    locale.getDisplayScript(in),
                    locale.getDisplayCountry(in),
                    locale.getDisplayVariant(in),
                    locale.getDisplayName(in)));
  }
}
