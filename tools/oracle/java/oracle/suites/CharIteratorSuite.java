package oracle.suites;

import java.text.StringCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Moves over a range of a string. A move is a method's name, or a number for setIndex. */
public final class CharIteratorSuite implements Suite {
  @Override
  public int size() {
    return 200;
  }

  @Override
  public Case draw(Draw draw) {
    String text = draw.repeat(0, 5, () -> draw.oneOf("a", "b", "é", "😀", "\uffff"));
    int begin = draw.between(draw.chance(0.1) ? -1 : 0, text.length());
    int end = draw.between(begin, text.length() + (draw.chance(0.1) ? 1 : 0));
    int position = draw.between(begin, end + (draw.chance(0.1) ? 1 : 0));
    List<Object> moves = new ArrayList<>();
    for (int count = 0; count < 6; count++) {
      moves.add(draw.<Object>oneOf("first", "last", "current", "next", "next", "previous", "previous", draw.between(-1, 6)));
    }
    return new Case()
        .with("text", text)
        .with("range", List.of(begin, end, position))
        .with("moves", moves)
        .expect(
            () -> {
              StringCharacterIterator iterator = new StringCharacterIterator(text, begin, end, position);
              List<Object> answers = new ArrayList<>();
              for (Object move : moves) answers.add(List.of(Case.attempt(() -> move(iterator, move)), iterator.getIndex()));
              answers.add(iterator.hashCode());
              return answers;
            });
  }

  private static Object move(StringCharacterIterator iterator, Object move) throws Exception {
    if (move instanceof Integer position) return iterator.setIndex(position);
    return StringCharacterIterator.class.getMethod((String) move).invoke(iterator);
  }
}
