package oracle.suites;

import com.ibm.icu.text.MessageFormat;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ICU4J's date skeletons as people write them: like patterns, with punctuation, spaces and quoted words. */
public final class DateSkeletonSuite implements Suite {
  private static final String[] DATES = {
    "d MMM y", "MMM d y", "d/M/y", "y-M-d", "dd.MM.yyyy", "MMMM yyyy", "EEEE d MMMM", "EEE MMM d", "d MMMM y", "M/d", "y",
    "yyyy MM dd", "d MMMM yy"
  };
  private static final String[] TIMES = {"H:mm", "HH:mm", "H:mm:ss", "HH.mm.ss", "h:mm a", "h:mm:ss a", "j:mm", "mm:ss", "H m", "j"};
  private static final String[] JOINERS = {" ", ", ", " - ", " 'at' ", "_", "年", " (", "  "};

  @Override
  public int size() {
    return 200;
  }

  @Override
  public Case draw(Draw draw) {
    String tag = draw.oneOf("en-US", "en-US", "de-DE", "pl-PL", "ja-JP", "en-US-u-hc-h23", "de-DE-u-hc-h12");
    String skeleton = draw.chance(0.5) ? draw.oneOf(DATES).replace(" ", draw.oneOf(JOINERS)) : draw.oneOf(TIMES);
    if (skeleton.startsWith("j") && draw.chance(0.5)) tag = draw.oneOf("und-u-hc-h12", "und-u-hc-h23", "und-u-hc-h11");
    Locale locale = Locale.forLanguageTag(tag);
    Date date = new Date(draw.betweenLongs(0, 2_000_000_000_000L));
    return new Case()
        .with("skeleton", skeleton)
        .with("locale", tag)
        .with("date", date)
        .expect(() -> new MessageFormat("{v,date,::" + skeleton + "}", locale).format(Map.of("v", date)));
  }
}
