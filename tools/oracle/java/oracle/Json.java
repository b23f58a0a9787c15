package oracle;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Writes Java values as JSON. What JSON lacks is tagged, and the replay revives it: a Date, a BigInteger (as a bigint)
 * and NaN, the infinities and -0. A Locale is its language tag; a BigDecimal, enum or character is a string.
 */
final class Json {
  private Json() {}

  static String of(Object value) {
    if (value instanceof Double) return ofDouble((Double) value);
    if (value instanceof BigInteger) return "{\"$bigint\":\"" + value + "\"}";
    if (value instanceof BigDecimal) return quote(value.toString());
    if (value == null || value instanceof Boolean || value instanceof Number) return String.valueOf(value);
    if (value instanceof Date) return "{\"$date\":" + ((Date) value).getTime() + "}";
    if (value instanceof Locale) return quote(((Locale) value).toLanguageTag());
    if (value instanceof Map) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      ((Map<?, ?>) value).forEach((key, member) -> members.add(quote(key.toString()) + ":" + of(member)));
      return members.toString();
    }
    StringJoiner items = new StringJoiner(",", "[", "]");
    if (value instanceof Iterable) {
      for (Object item : (Iterable<?>) value) items.add(of(item));
    } else if (value.getClass().isArray()) {
      for (int index = 0; index < Array.getLength(value); index++) items.add(of(Array.get(value, index)));
    } else {
      return quote(value.toString());
    }
    return items.toString();
  }

  private static String ofDouble(Double value) {
    return Double.isFinite(value) && !value.equals(-0.0) ? value.toString() : "{\"$number\":\"" + value + "\"}";
  }

  /** Escapes what cannot be seen, so that a diff of a recording shows it. */
  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char unit : text.toCharArray()) {
      int type = Character.getType(unit);
      boolean unseen =
          type == Character.CONTROL
              || type == Character.FORMAT
              || type == Character.SURROGATE
              || (Character.isSpaceChar(unit) && unit != ' ');
      if (unseen) quoted.append(String.format("\\u%04x", (int) unit));
      else quoted.append(unit == '"' || unit == '\\' ? "\\" : "").append(unit);
    }
    return quoted.append('"').toString();
  }
}
