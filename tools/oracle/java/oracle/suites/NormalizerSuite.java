package oracle.suites;

import java.text.Normalizer;
import java.util.List;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Letters, accents out of order, Hangul, compatibility forms and a lone surrogate, in each form. */
public final class NormalizerSuite implements Suite {
  private static final String[] PIECES = {
    "a", "e", "\u00e9", "\u1ec7", "\u212b", "\u0301", "\u0323", "\u0302", "\u0344", "\u0958", "\u1100", "\u1161",
    "\u11a8", "\uac00", "\ufb01", "\u00b2", "\uff76", "\uff9e", "\u1e9b", "\ud834\udd5e", "\ud835\udc00", "\ud800"
  };

  @Override
  public int size() {
    return 150;
  }

  @Override
  public Case draw(Draw draw) {
    String text = draw.repeat(0, 4, () -> draw.oneOf(PIECES));
    Normalizer.Form form = draw.oneOf(Normalizer.Form.values());
    return new Case()
        .with("text", text)
        .with("form", form)
        .expect(() -> List.of(Normalizer.normalize(text, form), Normalizer.isNormalized(text, form)));
  }
}
