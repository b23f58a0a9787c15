package oracle.suites;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** One entry as {@link Properties#store} writes it, without the date line. */
public final class PropertiesWriteSuite implements Suite {
  private static final String ALPHABET = "abu  \t\n\r\f\\=:#!'\"~\0\u007f\u00a0\u00e9\u20ac\ufeff\ud83d\ude00";

  @Override
  public Case draw(Draw draw) {
    String key = draw.repeat(0, 5, () -> draw.charOf(ALPHABET));
    String value = draw.repeat(0, 8, () -> draw.charOf(ALPHABET));
    return new Case().with("key", key).with("value", value).expect(() -> {
      Properties properties = new Properties();
      properties.put(key, value);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      properties.store(bytes, null);
      return bytes.toString(StandardCharsets.ISO_8859_1).split("\\R")[1] + "\n";
    });
  }
}
