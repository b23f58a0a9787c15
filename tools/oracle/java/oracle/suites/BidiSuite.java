package oracle.suites;

import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.text.Bidi;
import java.util.List;
import java.util.stream.IntStream;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Text of every bidirectional class, from each constructor: its runs, those of a line, and its order on the screen. */
public final class BidiSuite implements Suite {
  private static final String[] PLAIN = {
    "a", "bc", "\u05d0", "\u05d1\u05d2", "\u0627", " ", " ", "1", "\u0661", "+", "%", ",", ".", "!", "\t", "\u200b",
    "\u200f", "e\u0301", "\ud83d\ude00", "\ud802\udc00", "\ud835\udfce"
  };
  private static final String[][] PAIRS = {
    {"(", ")"}, {"[", "]"}, {"\u202a", "\u202c"}, {"\u202b", "\u202c"}, {"\u202d", "\u202c"}, {"\u202e", "\u202c"},
    {"\u2066", "\u2069"}, {"\u2067", "\u2069"}, {"\u2068", "\u2069"}
  };

  @Override
  public Case draw(Draw draw) {
    boolean hasEmbeddings = draw.chance(0.25);
    String first = text(draw, hasEmbeddings ? 0 : 2);
    // The JDK gets brackets wrong in a second paragraph, and what stands before its first letter.
    String second = draw.oneOf("\n", "\r\n") + draw.oneOf("a", "\u05d0") + text(draw, 0);
    String text = first + (!hasEmbeddings && draw.chance(0.1) ? second : "");
    boolean isAttributed = draw.chance(0.2);
    // With embeddings and DIRECTION_DEFAULT_RIGHT_TO_LEFT, the JDK takes 0 for level 1 whatever the paragraph's is.
    int flags = isAttributed || hasEmbeddings ? draw.oneOf(-2, 0, 1) : draw.between(-2, 1);
    byte[] embeddings = hasEmbeddings ? embeddings(draw, text) : null;
    int start = boundary(text, draw.between(0, first.length() - 1));
    int limit = Math.max(text.offsetByCodePoints(start, 1), boundary(text, draw.between(start, first.length())));
    return new Case()
        .with("text", text)
        .with("flags", flags)
        .with("embeddings", embeddings)
        .with("isAttributed", isAttributed)
        .with("line", List.of(start, limit))
        .expect(
            () -> {
              char[] chars = text.toCharArray();
              Bidi bidi =
                  isAttributed ? attributed(text, flags, embeddings) : new Bidi(chars, 0, embeddings, 0, chars.length, flags);
              byte[] levels = new byte[chars.length];
              for (int offset = 0; offset < chars.length; offset++) levels[offset] = (byte) bidi.getLevelAt(offset);
              String[] order = IntStream.range(0, chars.length).mapToObj(String::valueOf).toArray(String[]::new);
              Bidi.reorderVisually(levels, 0, order, 0, order.length);
              return List.of(
                  describe(bidi),
                  describe(bidi.createLineBidi(start, limit)),
                  String.join(" ", order),
                  Bidi.requiresBidi(chars, 0, chars.length));
            });
  }

  private static String text(Draw draw, int depth) {
    return draw.repeat(1, 4, () -> {
      if (depth == 0 || draw.chance(0.8)) return draw.oneOf(PLAIN);
      String[] pair = draw.oneOf(PAIRS);
      return pair[0] + text(draw, depth - 1) + pair[1];
    });
  }

  private static byte[] embeddings(Draw draw, String text) {
    byte[] levels = new byte[text.length()];
    int level = 0;
    for (int offset = 0; offset < levels.length; offset++) {
      if (offset == boundary(text, offset) && draw.chance(0.4)) level = draw.between(-3, 4);
      levels[offset] = (byte) level;
    }
    return levels;
  }

  private static int boundary(String text, int offset) {
    return offset < text.length() && Character.isLowSurrogate(text.charAt(offset)) ? offset - 1 : offset;
  }

  private static Bidi attributed(String text, int flags, byte[] embeddings) {
    AttributedString string = new AttributedString(text);
    if (flags >= 0) string.addAttribute(TextAttribute.RUN_DIRECTION, flags == 1);
    for (int offset = 0; embeddings != null && offset < embeddings.length; offset++) {
      int level = embeddings[offset];
      if (level != 0) string.addAttribute(TextAttribute.BIDI_EMBEDDING, level, offset, offset + 1);
    }
    return new Bidi(string.getIterator());
  }

  private static String describe(Bidi bidi) {
    StringBuilder text = new StringBuilder(bidi.isMixed() ? "M" : bidi.isLeftToRight() ? "L" : "R");
    text.append(bidi.getBaseLevel());
    for (int run = 0; run < bidi.getRunCount(); run++) {
      text.append(" " + bidi.getRunStart(run) + "-" + bidi.getRunLimit(run) + ":" + bidi.getRunLevel(run));
    }
    return text.toString();
  }
}
