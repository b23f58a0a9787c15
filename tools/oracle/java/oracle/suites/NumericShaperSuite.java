package oracle.suites;

import java.awt.font.NumericShaper;
import java.awt.font.NumericShaper.Range;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Shapers made from ranges or bit masks, on text that mixes scripts, marks and punctuation. */
public final class NumericShaperSuite implements Suite {
  @Override
  public Case draw(Draw draw) {
    Range[] all = Range.values();
    EnumSet<Range> ranges = EnumSet.noneOf(Range.class);
    for (int count = draw.between(1, 4); count > 0; count--) ranges.add(draw.oneOf(all));
    if (draw.chance(0.3)) ranges.add(draw.oneOf(Range.ARABIC, Range.EASTERN_ARABIC));
    Range context = draw.oneOf(Range.EUROPEAN, draw.from(List.copyOf(ranges)), draw.oneOf(all));
    boolean contextual = draw.chance(0.8);
    int mask = ranges.stream().mapToInt(NumericShaperSuite::maskOf).sum();
    int contextMask = maskOf(context);
    boolean masks = contextMask != 0 && draw.chance(0.5);
    NumericShaper shaper;
    if (masks) {
      shaper = contextual ? NumericShaper.getContextualShaper(mask, contextMask) : NumericShaper.getShaper(contextMask);
    } else {
      shaper = contextual ? NumericShaper.getContextualShaper(ranges, context) : NumericShaper.getShaper(context);
    }

    String text = draw.repeat(2, 10, () -> piece(draw, draw.chance(0.7) ? draw.from(List.copyOf(ranges)) : draw.oneOf(all)));
    char[] units = text.toCharArray();
    if (units.length == 0) return Case.skipped("The JDK crashes on an empty text");
    int start = draw.oneOf(0, 0, 1);
    shaper.shape(units, start, units.length - start);
    TreeSet<String> names = new TreeSet<>();
    shaper.getRangeSet().forEach(range -> names.add(range.name()));
    return new Case()
        .with("ranges", !contextual ? null : masks ? mask : ranges)
        .with("context", masks ? contextMask : context)
        .with("text", text)
        .with("start", start)
        .with("byBlocks", contextual ? shapeByBlocks(shaper.getRangeSet(), context, text, start) : null)
        .expect(() -> List.of(new String(units), shaper.isContextual(), masks ? shaper.getRanges() : 0, names));
  }

  /** The text as Unicode's own directions and blocks would shape it. */
  private static String shapeByBlocks(Set<Range> ranges, Range context, String text, int start) {
    char[] units = text.toCharArray();
    Range current = ranges.contains(context) ? context : Range.EUROPEAN;
    for (int index = start; index < units.length; index++) {
      char unit = units[index];
      byte direction = Character.isSurrogate(unit) ? Character.DIRECTIONALITY_UNDEFINED : Character.getDirectionality(unit);
      if (direction >= Character.DIRECTIONALITY_LEFT_TO_RIGHT && direction <= Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
        current = EnumSet.allOf(Range.class).stream()
            .filter(range -> ranges.contains(range) && isInScript(unit, range)).findFirst().orElse(Range.EUROPEAN);
        if (current == Range.ARABIC && ranges.contains(Range.EASTERN_ARABIC)) current = Range.EASTERN_ARABIC;
      }
      NumericShaper.getShaper(current).shape(units, index, 1);
    }
    return new String(units);
  }

  private static boolean isInScript(char letter, Range range) {
    // The Arabic ranges take in Syriac and the supplement, and the letters after Myanmar's own are Shan's alone.
    if (range == Range.ARABIC || range == Range.EASTERN_ARABIC) return letter >= 0x600 && letter <= 0x77f;
    if (range == Range.MYANMAR && letter >= 0x1080) return false;
    char[] one = {'1'};
    NumericShaper.getShaper(range).shape(one, 0, 1);
    return Character.UnicodeBlock.of(letter) == Character.UnicodeBlock.of(one[0]);
  }

  /** 0 for a range that has no bit mask constant. */
  private static int maskOf(Range range) {
    try {
      return NumericShaper.class.getField(range.name()).getInt(null);
    } catch (ReflectiveOperationException absent) {
      return 0;
    }
  }

  /** An ASCII digit, a common character, or one of those that stand near a range's digits. */
  private static String piece(Draw draw, Range range) {
    if (draw.chance(0.45)) return draw.charOf("0159");
    if (draw.chance(0.4)) return draw.charOf("  .,-%aéЖא中\u0301\u200f");
    if (draw.chance(0.05)) return draw.oneOf("\ud801\udc00", "\u2160", "\u2800", "\uff11", "\u02ec", "\u0589", "\u00d7");
    char[] one = {'1'};
    NumericShaper.getShaper(range).shape(one, 0, 1);
    char near = (char) (one[0] + draw.between(-72, 12));
    return Character.isDefined(near) && near > ' ' ? String.valueOf(near) : "";
  }
}
