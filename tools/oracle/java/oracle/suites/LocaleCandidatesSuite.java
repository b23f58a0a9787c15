package oracle.suites;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle.Control;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;
import oracle.Tags;

/** The fallback chain of a bundle lookup. */
public final class LocaleCandidatesSuite implements Suite {
  @Override
  public Case draw(Draw draw) {
    if (draw.chance(0.3)) {
      List<String> fields = Tags.fields(draw);
      return new Case().with("fields", fields).expect(() -> chain(Tags.construct(fields)));
    }
    String tag = Tags.tag(draw);
    return new Case().with("tag", tag).expect(() -> chain(Locale.forLanguageTag(tag)));
  }

  private static Object chain(Locale locale) {
    return Control.getControl(Control.FORMAT_DEFAULT).getCandidateLocales("", locale).stream()
        .map(each -> String.join("/", each.getLanguage(), each.getScript(), each.getCountry(), each.getVariant()) + (each.hasExtensions() ? "+" : ""))
        .toArray();
  }
}
