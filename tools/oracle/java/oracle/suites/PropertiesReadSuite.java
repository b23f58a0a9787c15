package oracle.suites;

import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Text dense in separators, escapes and continuations, read by {@link Properties#load}. */
public final class PropertiesReadSuite implements Suite {
  private static final String[] PIECES = {
    "a", "b", "key", "u", "n", "t", "0", "00e9", "\u00e9", "\ud83d\ude00", "\u00a0", "\u0085", "\u2028", "\u000b",
    " ", " ", "\t", "\f", "=", "=", ":", "#", "!", "\n", "\n", "\r", "\r\n", "\\", "\\\\", "\\\n", "\\\r\n", "\\\r",
    "\\\n  ", "\\u0041", "\\u00\\\n 3d", "\\uD83D", "\\u005C", "\\u000a", "\\ ", "\\=", "\\f", "\\r", "__proto__",
  };

  @Override
  public int size() {
    return 1000;
  }

  @Override
  public Case draw(Draw draw) {
    String text = draw.repeat(0, draw.oneOf(4, 10, 25), () -> draw.oneOf(PIECES));
    return new Case().with("text", text).expect(() -> {
      Properties properties = new Properties();
      properties.load(new StringReader(text));
      // As pairs, since JSON.parse of Node 26 can take one escaped key for another.
      return properties.stringPropertyNames().stream().sorted().map(key -> List.of(key, properties.getProperty(key))).toList();
    });
  }
}
