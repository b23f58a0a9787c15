package oracle.newer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Locale.FilteringMode;
import java.util.Locale.LanguageRange;
import java.util.Map;
import java.util.regex.Pattern;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** An Accept-Language header, its priority list, and what that selects by filtering and by lookup. */
public final class LocaleMatchSuite implements Suite {
  private static final Map<String, List<String>> MAP =
      Map.of("zh", List.of("zh", "zh-Hans"), "zh-TW", List.of("zh-TW"), "DE-ch", List.of("gsw"), "fr", List.of());

  /** Two subtags of one range that are, or begin like, a region with another spelling: Java's choice is unspecified. */
  private static final Pattern UNSPECIFIED = Pattern.compile("(?i)(-(bu|mm|dd|de|fx|fr|tp|tl|yd|ye|zr|cd)[^,]*){2}");

  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    String whole = draw.repeat(1, 4, () -> draw.oneOf(",", ", ") + range(draw) + weight(draw)).substring(1);
    String header = (draw.chance(0.1) ? "Accept-Language: " : "") + (draw.chance(0.1) ? draw.damage(whole, "-*,;1 _") : whole);
    if (UNSPECIFIED.matcher(header.replace(" ", "")).find()) return Case.skipped("The JDK does not specify which of two regions gets its other spelling");
    List<String> tags = new ArrayList<>();
    for (int count = draw.between(0, 8); count > 0; count--) tags.add(tag(draw));
    FilteringMode mode = draw.oneOf(FilteringMode.values());
    Map<String, List<String>> map = draw.chance(0.1) ? new java.util.TreeMap<>(MAP) : null;
    return new Case()
        .with("header", header)
        .with("map", map)
        .with("tags", tags)
        .with("mode", mode)
        .expect(
            () -> {
              List<LanguageRange> ranges = map == null ? LanguageRange.parse(header) : LanguageRange.parse(header, map);
              return Arrays.asList(
                  ranges, Case.attempt(() -> Locale.filterTags(ranges, tags, mode)), Locale.lookupTag(ranges, tags));
            });
  }

  private static String tag(Draw draw) {
    return (draw.chance(0.8) ? draw.oneOf("de", "DE", "en", "zh") : draw.oneOf("fr", "iw", "he", "nb", "zh-yue", "cmn", "hak"))
        + (draw.chance(0.3) ? draw.oneOf("-Latn", "-Hant") : "")
        + (draw.chance(0.5) ? draw.oneOf("-DE", "-CH", "-ch", "-TW", "-FR") : "")
        + (draw.chance(0.15) ? draw.oneOf("-1996", "-x-CH", "-u-co-phonebk", "-x") : "");
  }

  private static String range(Draw draw) {
    if (draw.chance(0.08)) return "*";
    List<String> subtags = new ArrayList<>(List.of(tag(draw).split("-")));
    if (draw.chance(0.1)) subtags.set(draw.between(0, subtags.size() - 1), "*");
    if (draw.chance(0.1)) subtags.add(draw.between(1, subtags.size()), "*");
    return String.join("-", subtags);
  }

  private static String weight(Draw draw) {
    return draw.chance(0.5) ? "" : ";q=" + (draw.chance(0.03) ? "1.5" : draw.oneOf("0", "0.5", "0.50", ".8", "1", "0.001"));
  }
}
