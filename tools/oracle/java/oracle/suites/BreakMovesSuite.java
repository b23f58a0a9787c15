package oracle.suites;

import java.text.BreakIterator;
import java.text.StringCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Moves of each kind of break iterator over plain prose, where the JDK's rules and Unicode's agree. */
public final class BreakMovesSuite implements Suite {
  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    String kind = draw.oneOf("Character", "Word", "Sentence", "Line");
    String before = draw.repeat(0, 1, () -> "Skip ");
    String prose = draw.repeat(0, 3, () -> sentence(draw));
    String text = before + prose + (before.isEmpty() ? "" : "skip");
    int begin = before.length();
    int end = begin + prose.length();
    BreakIterator iterator =
        switch (kind) {
          case "Character" -> BreakIterator.getCharacterInstance(Locale.US);
          case "Word" -> BreakIterator.getWordInstance(Locale.US);
          case "Sentence" -> BreakIterator.getSentenceInstance(Locale.US);
          default -> BreakIterator.getLineInstance(Locale.US);
        };
    iterator.setText(new StringCharacterIterator(text, begin, end, begin));
    List<Object> moves = new ArrayList<>();
    List<Object> answers = new ArrayList<>();
    for (int count = 0; count < 6; count++) {
      String method = draw.oneOf("first", "last", "next", "previous", "following", "preceding", "isBoundary");
      int argument = method.equals("next") ? draw.between(-4, 4) : draw.between(begin - 1, end + 1);
      moves.add(List.of(method, argument));
      answers.add(List.of(Case.attempt(() -> move(iterator, method, argument)), iterator.current()));
    }
    return new Case().with("kind", kind).with("text", text).with("range", List.of(begin, end)).with("moves", moves).with("expect", answers);
  }

  private static String sentence(Draw draw) {
    return draw.oneOf("The", "Über", "We")
        + draw.repeat(0, 3, () -> draw.oneOf(" ", " ", ", ") + draw.oneOf("fox", "can't", "3.14", "cafe\u0301", "(so)", "1,000", "дом"))
        + draw.oneOf(". ", "? ", "! ");
  }

  private static Object move(BreakIterator iterator, String method, int argument) {
    return switch (method) {
      case "first" -> iterator.first();
      case "last" -> iterator.last();
      case "next" -> iterator.next(argument);
      case "previous" -> iterator.previous();
      case "following" -> iterator.following(argument);
      case "preceding" -> iterator.preceding(argument);
      default -> iterator.isBoundary(argument);
    };
  }
}
