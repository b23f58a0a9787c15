package oracle.suites;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.ULocale;
import java.util.Map;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** The rule-based types in ICU4J's messages, with rule sets that a locale has and that it lacks. */
public class IcuWordsSuite implements Suite {
  @Override
  public int size() {
    return 120;
  }

  @Override
  public Case draw(Draw draw) {
    String locale = draw.oneOf("en", "de", "fr");
    String argument =
        draw.oneOf(
            "{n,spellout}", "{n, SPELLOUT }", "{n,spellout, %spellout-ordinal }", "{n,spellout,%spellout-cardinal-feminine}",
            "{n,spellout,%none}", "{n,spellout,none}", "{n,ordinal}", "{n,ordinal,%digits-ordinal-feminine}", "{n,duration}",
            "{n,duration,%with-words}");
    String pattern = draw.chance(0.3) ? "{n,plural,one{" + argument + " day}other{" + argument + " days}}" : "Is " + argument + ".";
    int n = draw.chance(0.5) ? draw.between(0, 23) : draw.between(0, 20000);
    return new Case()
        .with("pattern", pattern)
        .with("locale", locale)
        .with("n", n)
        .expect(() -> new MessageFormat(pattern, new ULocale(locale)).format(Map.of("n", n)));
  }
}
