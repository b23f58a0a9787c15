package oracle.newer;

import oracle.Case;
import oracle.Draw;
import oracle.suites.ChoiceSuite;

/** Damaged choice patterns, which JDK 23 reads more kindly: a stray bar is skipped, and a text may hold a "#". */
public final class ChoiceGrammarSuite extends ChoiceSuite {
  @Override
  public Case draw(Draw draw) {
    String pattern = pattern(draw);
    for (int count = draw.between(1, 3); count > 0; count--) pattern = draw.damage(pattern, "||##<≤''1 a");
    return ofPattern(draw, pattern);
  }
}
