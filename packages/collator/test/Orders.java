import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Collator;
import java.text.RuleBasedCollator;
import java.util.*;

/**
 * For every collation locale of this JVM, draws pairs of texts from the characters of its rules, and writes a line of
 * JSON with the JVM's answers into the file that the argument names. Text is in hexadecimal UTF-16.
 */
public final class Orders {
  private static final HexFormat HEX = HexFormat.of();
  private static final String COMMON =
      "aAbcChdzeEnNoOsS  --.,'19\u00e9\u00c9\u00e8\u00e4\u00c5\u00f1\u00df\u00e6\u0153\u01fd\u010d\u017e\u1ec7\u0301"
          + "\u0308\u0142\u0439\u0451\u03ac\u0e40\u0e01\u304c\u30ac\u4e2d\uac00\ufb01\uff21\ud83d\ude00";

  public static void main(String[] args) throws Exception {
    Random random = new Random(1);
    Set<String> seen = new HashSet<>();
    List<String> lines = new ArrayList<>();
    for (Locale locale : Collator.getAvailableLocales()) {
      RuleBasedCollator collator = (RuleBasedCollator) Collator.getInstance(locale);
      String rules = collator.getRules();
      // Most locales share their rules with another, and need only show that they find the same ones.
      int count = seen.add(rules) ? 2000 : 40;
      StringJoiner pairs = new StringJoiner(",");
      for (int index = 0; index < count; index++) {
        // Every other pair has the settings that the collator comes with.
        Collator set = (Collator) collator.clone();
        if (index % 2 == 1) {
          set.setStrength(random.nextInt(4));
          set.setDecomposition(random.nextInt(3));
        }
        String stem = text(random, rules);
        String end = text(random, rules);
        String source = stem + text(random, rules) + end;
        String target = random.nextInt(3) == 0 ? variant(random, source) : stem + text(random, rules) + end;
        pairs.add(String.format("[%s,\"%s\",\"%s\",%d,\"%s\"]",
            index % 2 == 1 ? List.of(set.getStrength(), set.getDecomposition()) : null,
            hex(source),
            hex(target),
            Integer.signum(set.compare(source, target)),
            HEX.formatHex(set.getCollationKey(source).toByteArray())));
      }
      lines.add(String.format("{\"locale\":\"%s\",\"pairs\":[%s]}", locale.toLanguageTag(), pairs));
    }
    Files.write(Path.of(args[0]), lines);
  }

  /** Stretches of the rules keep their contractions together. The end of the rules is the locale's own part. */
  private static String text(Random random, String rules) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(4); count > 0; count--) {
      String from = random.nextBoolean() ? COMMON : rules;
      int start = from.length() - 1 - random.nextInt(random.nextBoolean() ? from.length() : Math.min(200, from.length()));
      text.append(from.substring(start, Math.min(from.length(), start + 1 + random.nextInt(3))).replaceAll("[<;=&]", ""));
    }
    return text.toString();
  }

  private static String variant(Random random, String text) {
    StringBuilder variant = new StringBuilder();
    text.codePoints().forEach(letter -> {
      variant.appendCodePoint(random.nextInt(5) == 0 ? Character.toUpperCase(letter) : letter);
      if (random.nextInt(5) == 0) variant.append("\u0301\u0300\u0302- ".charAt(random.nextInt(5)));
    });
    return variant.toString();
  }

  private static String hex(String text) {
    StringBuilder hex = new StringBuilder();
    for (char unit : text.toCharArray()) hex.append(HEX.toHexDigits(unit));
    return hex.toString();
  }
}
