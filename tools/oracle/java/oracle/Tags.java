package oracle;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Language tags and locales, well formed or not, for the suites about {@link Locale}. */
public final class Tags {
  private static final String[] LEGACY = {
    "art-lojban", "cel-gaulish", "en-GB-oed", "i-ami", "i-bnn", "i-default", "i-enochian", "i-hak", "i-klingon",
    "i-lux", "i-mingo", "i-navajo", "i-pwn", "i-tao", "i-tay", "i-tsu", "no-bok", "no-nyn", "sgn-BE-FR", "sgn-BE-NL",
    "sgn-CH-DE", "zh-guoyu", "zh-hakka", "zh-min", "zh-min-nan", "zh-xiang", "ja-JP-x-lvariant-JP",
    "th-TH-x-lvariant-TH", "no-NO-x-lvariant-NY", "ja-JP-u-ca-japanese-x-lvariant-JP", "x-lvariant-WIN", "x-a"
  };

  private Tags() {}

  public static String language(Draw draw) {
    return draw.oneOf("en", "de", "zh", "zh", "sr", "no", "nb", "nn", "ja", "th", "iw", "ji", "in", "fil", "und", "abcde");
  }

  public static String script(Draw draw) {
    return draw.oneOf("Latn", "Hans", "Hant", "cyrl");
  }

  public static String region(Draw draw) {
    return draw.oneOf("US", "ch", "419", "CN", "TW", "HK", "SG", "MO", "NO", "JP", "TH");
  }

  public static String variant(Draw draw) {
    return draw.oneOf("POSIX", "1996", "fonipa", "Valencia", "1abc");
  }

  /** The subtags after a singleton, each led by a hyphen. */
  public static String extension(Draw draw) {
    return draw.repeat(
        1, 5, () -> "-" + draw.oneOf("ca", "nu", "kn", "CO", "1a", "thai", "japanese", "Civil", "abc", "true", "lvariant"));
  }

  public static String privateUse(Draw draw) {
    return draw.repeat(1, 4, () -> "-" + draw.oneOf("a", "x", "u", "Foo", "lvariant", "LVariant", "WIN", "JP", "POSIX"));
  }

  public static String tag(Draw draw) {
    String tag =
        draw.chance(0.1)
            ? draw.oneOf(LEGACY)
            : language(draw)
                + (draw.chance(0.1) ? draw.repeat(1, 4, () -> draw.oneOf("-yue", "-AAO", "-und")) : "")
                + draw.repeat(0, 1, () -> "-" + script(draw))
                + draw.repeat(0, 1, () -> "-" + region(draw))
                + (draw.chance(0.4) ? draw.repeat(1, 3, () -> "-" + variant(draw)) : "")
                + (draw.chance(0.5) ? draw.repeat(1, 3, () -> "-" + draw.charOf("uuuuuUUaattz1") + extension(draw)) : "")
                + (draw.chance(0.3) ? "-" + draw.charOf("xxX") + privateUse(draw) : "");
    if (draw.chance(0.1)) tag = draw.chance(0.5) ? tag.toUpperCase(Locale.ROOT) : tag.toLowerCase(Locale.ROOT);
    return draw.chance(0.25) ? draw.damage(tag, "--_xu1aZ é\u212a\n") : tag;
  }

  /** Arguments for the constructor. */
  public static List<String> fields(Draw draw) {
    if (draw.chance(0.1)) {
      String special = draw.oneOf("ja JP JP", "th TH TH", "no NO NY", "JA jp JP", "ja JP jp", "NO no NY", "no NO NY_X");
      return List.of(special.split(" "));
    }
    return List.of(
        draw.chance(0.8) ? language(draw) : draw.oneOf("", "", "a", "e2", "EN", "IW", "İ", "toolongforit"),
        draw.chance(0.6) ? region(draw) : draw.oneOf("", "", "", "12", "usa", "ß"),
        draw.repeat(0, 3, () -> draw.oneOf("_", "_", "_", "-", "__") + (draw.chance(0.5) ? variant(draw) : oddVariant(draw)))
            .replaceFirst("^.", ""));
  }

  private static String oddVariant(Draw draw) {
    return draw.oneOf("WIN", "a", "NY", "isjustthecoolest", "é", "");
  }

  @SuppressWarnings("deprecation")
  public static Locale construct(List<String> fields) {
    return new Locale(fields.get(0), fields.get(1), fields.get(2));
  }

  /** All that a locale tells about itself. */
  public static List<Object> describe(Locale locale) {
    return Arrays.asList(
        locale.getLanguage(),
        locale.getScript(),
        locale.getCountry(),
        locale.getVariant(),
        locale.toString(),
        locale.toLanguageTag(),
        locale.getExtensionKeys().stream().map(key -> key + "=" + locale.getExtension(key)).toArray(),
        locale.getUnicodeLocaleAttributes(),
        locale.getUnicodeLocaleKeys().stream().map(key -> key + "=" + locale.getUnicodeLocaleType(key)).toArray());
  }
}
