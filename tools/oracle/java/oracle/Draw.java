package oracle;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Seeded choices. {@link Random}'s algorithm is specified, so a seed gives the same draw on every JDK. */
public final class Draw {
  public final Random random;

  Draw(long seed) {
    random = new Random(seed);
  }

  /** Both ends included. */
  public int between(int min, int max) {
    return min + random.nextInt(max - min + 1);
  }

  /** Both ends included. */
  public long betweenLongs(long min, long max) {
    return min + Math.floorMod(random.nextLong(), max - min + 1);
  }

  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  @SafeVarargs
  public final <T> T oneOf(T... items) {
    return items[random.nextInt(items.length)];
  }

  public <T> T from(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  public String charOf(String alphabet) {
    return String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
  }

  /** From {@code min} to {@code max} pieces, joined. */
  public String repeat(int min, int max, Supplier<String> piece) {
    StringBuilder text = new StringBuilder();
    for (int count = between(min, max); count > 0; count--) text.append(piece.get());
    return text.toString();
  }

  /** The text with one character inserted, replaced or dropped, or with its end cut off. */
  public String damage(String text, String alphabet) {
    int at = between(0, text.length());
    String head = text.substring(0, at);
    String rest = text.substring(Math.min(at + 1, text.length()));
    switch (between(0, 3)) {
      case 0:
        return head + charOf(alphabet) + text.substring(at);
      case 1:
        return head + charOf(alphabet) + rest;
      case 2:
        return head + rest;
      default:
        return head;
    }
  }
}
