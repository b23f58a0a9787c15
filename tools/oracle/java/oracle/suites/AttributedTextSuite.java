package oracle.suites;

import java.text.Annotation;
import java.text.AttributedCharacterIterator;
import java.text.AttributedCharacterIterator.Attribute;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/**
 * Attributes added to a text, seen through an iterator over a range, and sometimes through a copy of part of that.
 * Keys are numbered; a value that is a number stands for that one of three annotations.
 */
public final class AttributedTextSuite implements Suite {
  private static final List<Attribute> KEYS = List.of(Attribute.LANGUAGE, Attribute.READING, Attribute.INPUT_METHOD_SEGMENT);
  private static final List<Annotation> ANNOTATIONS = List.of(new Annotation(0), new Annotation(1), new Annotation(2));

  @Override
  public int size() {
    return 250;
  }

  @Override
  public Case draw(Draw draw) {
    String text = "abcdefghij".substring(0, draw.between(1, 10));
    AttributedString string = new AttributedString(text);
    List<Object> adds = new ArrayList<>();
    for (int count = draw.between(0, 6); count > 0; count--) {
      int key = draw.between(0, 2);
      Object value = draw.<Object>oneOf("a", "a", "b", null, 0, 1, 2);
      int begin = draw.between(0, text.length() - 1);
      int end = draw.between(begin + 1, text.length());
      string.addAttribute(KEYS.get(key), value instanceof Integer index ? ANNOTATIONS.get(index) : value, begin, end);
      adds.add(Arrays.asList(key, value, begin, end));
    }
    int[] range = draw.chance(0.5) ? new int[] {0, text.length()} : subrange(draw, 0, text.length());
    AttributedCharacterIterator iterator = string.getIterator(null, range[0], range[1]);
    Case drawn = new Case().with("text", text).with("adds", adds).with("range", range);
    if (draw.chance(0.6)) return drawn.expect(() -> describe(iterator));

    int[] part = subrange(draw, range[0], range[1]);
    List<Integer> kept = draw.chance(0.5) ? null : List.of(draw.between(0, 2), draw.between(0, 2));
    Attribute[] keys = kept == null ? null : kept.stream().map(KEYS::get).toArray(Attribute[]::new);
    return drawn
        .with("part", part)
        .with("kept", kept)
        .expect(() -> describe(new AttributedString(iterator, part[0], part[1], keys).getIterator()));
  }

  private static int[] subrange(Draw draw, int min, int max) {
    int first = draw.between(min, max);
    int second = draw.between(min, max);
    return new int[] {Math.min(first, second), Math.max(first, second)};
  }

  /** The keys, then a line for each index, the end index included. */
  private static List<Object> describe(AttributedCharacterIterator iterator) {
    List<Object> lines = new ArrayList<>();
    lines.add(iterator.getAllAttributeKeys().stream().map(KEYS::indexOf).sorted().toArray());
    Set<Attribute> pair = Set.of(KEYS.get(0), KEYS.get(1));
    for (int index = iterator.getBeginIndex(); index <= iterator.getEndIndex(); index++) {
      StringBuilder line = new StringBuilder().append(iterator.setIndex(index));
      line.append(" " + iterator.getRunStart() + "-" + iterator.getRunLimit());
      line.append(" " + iterator.getRunStart(pair) + "-" + iterator.getRunLimit(pair));
      for (Attribute key : KEYS) {
        Object value = iterator.getAttribute(key);
        line.append(" " + iterator.getRunStart(key) + "-" + iterator.getRunLimit(key));
        if (iterator.getAttributes().containsKey(key)) line.append("=" + (value instanceof Annotation note ? note.getValue() : value));
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
