package oracle.suites;

import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;
import oracle.Tags;

/** A locale from a tag or from the constructor, and what it tells about itself. */
public final class LocaleFieldsSuite implements Suite {
  @Override
  public Case draw(Draw draw) {
    if (draw.chance(0.3)) {
      List<String> fields = Tags.fields(draw);
      return new Case().with("fields", fields).expect(() -> Tags.describe(Tags.construct(fields)));
    }
    String tag = Tags.tag(draw);
    return new Case().with("tag", tag).expect(() -> Tags.describe(Locale.forLanguageTag(tag)));
  }
}
