package oracle.suites;

import java.util.List;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;
import org.eclipse.osgi.util.NLS;

/** Eclipse's {@code NLS.bind}: indexes, apostrophes, and braces that nothing closes. */
public class NlsSuite implements Suite {
  @Override
  public Case draw(Draw draw) {
    String whole = draw.repeat(1, 6, () -> piece(draw));
    String pattern = draw.chance(0.2) ? draw.damage(whole, "{}'0 ") : whole;
    Object[] args = new Object[draw.between(0, 3)];
    for (int at = 0; at < args.length; at++) {
      args[at] = draw.oneOf("text", "it's {1}", "", 1234567, -3, 1234.5, 1e-4, true, null, List.of(1, 2));
    }
    return new Case().with("pattern", pattern).with("args", args).expect(() -> NLS.bind(pattern, args));
  }

  private static String piece(Draw draw) {
    if (draw.chance(0.05)) return draw.oneOf("{", "{}", "{name}", "{0,number}", "{ 0}", "{+1}", "{-1}", "{-0}", "{01}", "{١}");
    return draw.oneOf("{0}", "{0}", "{1}", "{2}", "a ", "it's ", "'", "''", "'{0}'", "''{1}''", "'{'", "}", "%s", "é");
  }
}
