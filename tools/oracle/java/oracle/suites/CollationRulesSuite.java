package oracle.suites;

import java.text.CollationElementIterator;
import java.text.Collator;
import java.text.RuleBasedCollator;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Drawn rules, never the JDK's own, and two like texts: their order, a key, and the elements of one with offsets. */
public final class CollationRulesSuite implements Suite {
  private static final String[] ACCENTS = {"\u0301", "\u0300", "\u0308", "\u0323", "'-'", "' '", "\u00ad"};
  private static final String[] LETTERS = {"a", "A", "b", "c", "C", "e", "E", "h", "\u0e01", "\u0e40", "\u0e02"};
  /** None is past the basic plane: with one in the rules, JDK 17 mixes up its contractions. */
  private static final String[] OTHERS = {
    "ch", "Ch", "cha", "aa", "\u00e4", "\u00e1", "\u00e6", "\u1ec7", "\uac00", "\ufb01", "f", "i", "'''"
  };
  private static final String[] PIECES = {
    "a", "a", "A", "b", "c", "c", "C", "e", "E", "h", "h", "z", "-", " ", "'", "\u00ad", "\u0301", "\u0300", "\u0308",
    "\u0323", "\u00e1", "\u00e0", "\u00e4", "\u00c9", "\u1ea1", "\u1ec7", "\u00e6", "\u01fd", "\ufb01", "\uff21", "\uac00",
    "\ud83d\ude00", "\u0e01", "\u0e40", "\u0e02", "\u0e04", "\u0000"
  };

  @Override
  public int size() {
    return 600;
  }

  @Override
  public Case draw(Draw draw) {
    String rules = draw.chance(0.1) ? draw.damage(rules(draw), "<;,=&'@!? a") : rules(draw);
    if (Case.attempt(() -> new RuleBasedCollator(rules)).toString().contains("StringIndexOutOfBounds")) {
      return Case.skipped("An open quote at the very end crashes the JDK");
    }
    String stem = text(draw, 3);
    String end = text(draw, 2);
    String source = stem + text(draw, 2) + end;
    String target = draw.chance(0.5) ? variant(draw, source) : stem + text(draw, 2) + end;
    int strength = draw.between(Collator.PRIMARY, Collator.IDENTICAL);
    int decomposition = draw.between(Collator.NO_DECOMPOSITION, Collator.FULL_DECOMPOSITION);
    int drawn = draw.between(0, source.length());
    // Before an accent, the JDK goes back to the letter if any contraction at all has that accent.
    int offset = source.substring(drawn).matches("(?s)\\p{M}.*") ? 0 : drawn;
    return new Case()
        .with("rules", rules)
        .with("settings", List.of(strength, decomposition))
        .with("source", source)
        .with("target", target)
        .with("offset", offset)
        .expect(
            () -> {
              RuleBasedCollator collator = new RuleBasedCollator(rules);
              collator.setStrength(strength);
              collator.setDecomposition(decomposition);
              CollationElementIterator elements = collator.getCollationElementIterator(source);
              List<Object> steps = new ArrayList<>();
              for (int order = elements.next(); order != CollationElementIterator.NULLORDER; order = elements.next()) {
                steps.add(Integer.toHexString(order) + " " + elements.getOffset() + " " + elements.getMaxExpansion(order));
              }
              elements.setOffset(offset);
              return List.of(
                  Integer.signum(collator.compare(source, target)),
                  collator.getCollationKey(source).compareTo(collator.getCollationKey(target)),
                  HexFormat.of().formatHex(collator.getCollationKey(source).toByteArray()),
                  steps,
                  List.of(elements.getOffset(), elements.next()));
            });
  }

  private static String rules(Draw draw) {
    StringBuilder rules = new StringBuilder();
    for (String accent : ACCENTS) {
      if (draw.chance(0.9)) rules.append(draw.charOf(";;;,=")).append(accent);
    }
    String relation = "<";
    for (String letter : LETTERS) {
      if (draw.chance(0.95)) rules.append(relation).append(draw.oneOf("", " ")).append(letter);
      relation = draw.charOf("<<<<;,,=");
    }
    for (int count = draw.between(0, 4); count > 0; count--) {
      if (draw.chance(0.7)) rules.append(" & ").append(draw.oneOf(LETTERS)).append(draw.oneOf("", "", "e", "h", "a"));
      rules.append(draw.repeat(1, 2, () -> draw.charOf("<<;,=") + draw.oneOf(draw.chance(0.8) ? OTHERS : LETTERS)));
    }
    return rules + draw.oneOf("", "", "<y@", "<y@", "<y!");
  }

  private static String text(Draw draw, int maxLength) {
    return draw.repeat(0, maxLength, () -> draw.oneOf(PIECES));
  }

  /** The same letters, with other accents and in another case here and there. */
  private static String variant(Draw draw, String text) {
    StringBuilder variant = new StringBuilder();
    text.codePoints().forEach(letter -> {
      variant.appendCodePoint(draw.chance(0.2) ? Character.toUpperCase(letter) : letter);
      if (draw.chance(0.3)) variant.append(draw.charOf("\u0301\u0300\u0308- "));
    });
    return variant.toString();
  }
}
