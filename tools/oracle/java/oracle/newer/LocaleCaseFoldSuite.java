package oracle.newer;

import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;
import oracle.Tags;

/** The customary case of a language tag. */
public final class LocaleCaseFoldSuite implements Suite {
  @Override
  public Case draw(Draw draw) {
    String tag = Tags.tag(draw);
    return new Case().with("tag", tag).expect(() -> Locale.caseFoldLanguageTag(tag));
  }
}
