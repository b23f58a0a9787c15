package oracle.newer;

import java.text.AttributedCharacterIterator;
import java.text.ListFormat;
import java.text.MessageFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** JDK 22's ListFormat, for stock and custom patterns: the text, each item's place in it, and parsing. */
public final class ListSuite implements Suite {
  private static final String[] LOCALES =
      "en-US en-GB de-DE fr-FR es-ES it pt-BR ru pl he ar ja zh ko th tr hi fi nl und".split(" ");

  @Override
  public int size() {
    return 350;
  }

  @Override
  public Case draw(Draw draw) {
    Case drawn = new Case();
    Callable<ListFormat> create;
    boolean custom = draw.chance(0.3);
    if (custom) {
      String[] patterns = patterns(draw);
      drawn.with("patterns", patterns);
      create = () -> ListFormat.getInstance(patterns);
    } else {
      ListFormat.Type type = draw.oneOf(ListFormat.Type.values());
      ListFormat.Style style = draw.oneOf(ListFormat.Style.values());
      // The other kinds differ in many locales between the JDK's data and the host's.
      boolean common = type != ListFormat.Type.UNIT && style == ListFormat.Style.FULL;
      Locale locale = Locale.forLanguageTag(common ? draw.oneOf(LOCALES) : draw.oneOf("en-US", "es-ES", "und"));
      drawn.with("locale", locale).with("type", type).with("style", style);
      create = () -> ListFormat.getInstance(locale, type, style);
    }
    List<Object> items = new ArrayList<>();
    for (int count = draw.between(0, 6); count > 0; count--) {
      Object number = draw.oneOf(null, true, 1234, 0.0625, 1.0005, 2.0015);
      items.add(draw.chance(0.1) ? number : draw.oneOf("a", "bb", "isla", "ocho", "{0}", "it's", "c d", "e, f"));
    }
    String lead = draw.oneOf("", "", "", "x");
    String text = lead + (Case.attempt(() -> create.call().format(items)) instanceof String list ? list : "");
    String input = draw.chance(0.2) ? draw.damage(text, "xy") : text;
    int index = Math.min(lead.length(), input.length());
    drawn.with("items", items).with("text", input).with("index", index);
    return drawn.expect(
        () -> {
          ListFormat format = create.call();
          ParsePosition position = new ParsePosition(index);
          return Arrays.asList(
              format.getPatterns(),
              Case.attempt(() -> format.format(items)),
              Case.attempt(() -> places(format.formatToCharacterIterator(items))),
              format.parseObject(input, position),
              position.getIndex());
        });
  }

  /** No text here means anything in a regular expression, which the JDK would take it for. */
  private static String[] patterns(Draw draw) {
    String lead = draw.oneOf("", "", "<");
    String trail = draw.oneOf("", "", ">");
    String[] patterns = {
      lead + "{0}" + draw.oneOf(", ", "; ", ":") + "{1}",
      "{0}" + draw.oneOf(", ", "; ") + "{1}",
      "{0}" + draw.oneOf(", ", " & ", ", and ") + "{1}" + trail,
      draw.oneOf("", "{0} with {1}", "<{0}-{1}>", "{0} d''{1}", "{0}'~'{1}"),
      draw.oneOf("", "", "{0}/{1}/{2}", "={0}={1}={2}=")
    };
    if (draw.chance(0.1)) patterns[draw.between(0, 4)] = draw.oneOf("", "{0}", "{1} {0}", "x", null);
    if (draw.chance(0.05)) patterns[draw.between(0, 2)] = draw.oneOf("<{0}; {1}", "{0}; {1}>");
    return draw.chance(0.02) ? Arrays.copyOf(patterns, 4) : patterns;
  }

  /** For each character the index of its item, or a dot. */
  private static String places(AttributedCharacterIterator text) {
    StringBuilder places = new StringBuilder();
    for (char unit = text.first(); unit != AttributedCharacterIterator.DONE; unit = text.next()) {
      Object item = text.getAttribute(MessageFormat.Field.ARGUMENT);
      places.append(item == null ? "." : item);
    }
    return places.toString();
  }
}
