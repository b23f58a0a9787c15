package oracle;

import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws a DecimalFormat, and a text that it wrote and that may then be damaged. */
public final class NumberParses {
  private NumberParses() {}

  /** Adds to a case what its differences need, or skips it. */
  public interface Notes {
    Case add(Case drawn, DecimalFormat format, String text, int start);
  }

  /** Each of {@code setters} is called with a chance of one half. */
  public static Case draw(Draw draw, Numbers.Setter... setters) throws Exception {
    return draw(draw, (drawn, format, text, start) -> drawn, setters);
  }

  public static Case draw(Draw draw, Notes notes, Numbers.Setter... setters) throws Exception {
    String pattern = Numbers.pattern(draw);
    String locale = draw.oneOf("en-US", "de-DE", "mr-IN");
    DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale)));
    format.setRoundingMode(RoundingMode.HALF_EVEN);
    String text = format.format(Numbers.value(draw));
    for (int count = draw.oneOf(0, 1, 1, 2); count > 0; count--) text = draw.damage(text, ",,..--E0159x%( ٣");
    text += draw.oneOf("", "", "", "", ",,", "..");
    List<List<Object>> calls = new ArrayList<>();
    for (Numbers.Setter setter : setters) if (draw.chance(0.5)) calls.add(setter.call(draw, format));
    int start = draw.oneOf(0, 0, 2);
    String whole = "9,".substring(0, start) + text;
    if (whole.matches(".*E-?\\p{Nd}{10}.*")) return Case.skipped("JDK 17 wraps an exponent that overflows an int");
    Case drawn = new Case()
        .with("locale", locale)
        .with("pattern", pattern)
        .with("calls", calls)
        .with("text", whole)
        .with("start", start)
        .expect(() -> Numbers.parse(format, whole, start));
    return notes.add(drawn, format, whole, start);
  }
}
