package oracle.suites;

import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import javax.validation.MessageInterpolator;
import javax.validation.ValidationException;
import javax.validation.metadata.ConstraintDescriptor;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;
import org.hibernate.validator.messageinterpolation.ResourceBundleMessageInterpolator;

/** Hibernate Validator's messages: attributes, references to other keys, escapes, expressions and the formatter. */
public class BeanValidationSuite implements Suite {
  /** It logs each expression that fails. The field keeps the logger, and so its level, from being collected. */
  private static final Logger LOG = Logger.getLogger("org.hibernate.validator");

  private static final Pattern TWO_FORMATS = Pattern.compile("formatter\\.format[^$]*formatter\\.format");

  @Override
  public Case draw(Draw draw) {
    LOG.setLevel(Level.OFF);
    Map<String, Object> attributes = new LinkedHashMap<>();
    attributes.put("min", draw.oneOf(0, 1, 2, 12, -3, 1234567L));
    attributes.put("ratio", draw.oneOf(1.5, -0.25, 1e-4, 12345678.5));
    attributes.put("inclusive", draw.chance(0.5));
    attributes.put("value", draw.oneOf("", "2", "1.5", "TRUE", "it's", "a b"));
    attributes.put("list", draw.oneOf(new String[0], new String[] {"EUR", "USD"}, List.of(1, 2)));
    if (draw.chance(0.2)) attributes.remove(draw.oneOf("min", "inclusive"));
    Object validated = draw.oneOf("79927398714", 98.125, 7, null);
    Order order = new Order(draw.oneOf("Ana", "it's", null), draw.oneOf(3, -1234567), draw.oneOf(0.125, 1234.567));
    attributes.put("order", order);

    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("app.inner", draw.repeat(0, 2, () -> piece(draw)));
    keys.put("app.outer", piece(draw) + "{app.inner}");
    if (draw.chance(0.1)) keys.put("ratio", "a key");
    String pattern = draw.repeat(1, 4, () -> draw.chance(0.15) ? draw.oneOf("{app.inner}", "{app.outer}", "$ {app.inner}") : piece(draw));
    String message = draw.chance(0.05) ? pattern + draw.oneOf(" {", " }", " {{min}}") : pattern;
    if (TWO_FORMATS.matcher(message + keys).find()) {
      return Case.skipped("Within one expression, Hibernate Validator's formatter repeats what it wrote before");
    }

    Map<String, Object> asJson = new LinkedHashMap<>(attributes);
    asJson.put("order", order.toJson());
    return new Case()
        .with("pattern", message)
        .with("keys", keys)
        .with("attributes", asJson)
        .with("validatedValue", validated)
        .expect(() -> interpolate(message, keys, attributes, validated));
  }

  /** A bean, whose properties an expression reads through its getters. */
  public record Order(String getName, int getCount, double getPrice) {
    public List<String> getItems() {
      return List.of("tea", "rye");
    }

    Map<String, Object> toJson() {
      Map<String, Object> members = new LinkedHashMap<>();
      members.put("name", getName);
      members.put("count", getCount);
      members.put("price", getPrice);
      members.put("items", getItems());
      return members;
    }
  }

  private static String path(Draw draw) {
    return draw.oneOf(
        "order.name", "order.count", "order['price']", "order . name", "order.items[1]", "order.items['0']", "order.items[5]",
        "order.items.length", "order.name.length", "order.absent", "absent.name", "validatedValue.name", "order.constructor");
  }

  private static String formatCall(Draw draw) {
    String call =
        draw.oneOf(
            "'%.2f', ratio", "'%1$,.1f', order.price", "'%,d', min", "'%s: %05d', order.name, order.count", "'%2$s%%', 1, value",
            "'%d', ratio", "'%s %s', min", "'%q', min", "'%s', absent", "'%-6S|', order.items[0]", "'none'", "'%b', order.name");
    return "formatter.format(" + call + ")";
  }

  private static String piece(Draw draw) {
    if (draw.chance(0.2)) return "${" + (draw.chance(0.5) ? path(draw) : formatCall(draw)) + "}";
    if (draw.chance(0.4)) return "${ " + expression(draw, 3) + " }";
    // No piece ends in a bare dollar sign: this version garbles one that stands before a backslash.
    return draw.oneOf(
        "must be ", "it's ", "'' ", "\"", "# ", "$ ", "\\{", "\\}", "\\$", "\\\\ ", "\\d", "{min}", "{ratio}", "{inclusive}",
        "{value}", "{list}", "{absent}", "{no.such.key}", "{0}", "{ min }", "{}", "${min}", "\\${min}", "${absent}",
        "${validatedValue}", "{validatedValue}", "\\${validatedValue}", "$${validatedValue}", "$$${validatedValue}", "$${min}");
  }

  private static String expression(Draw draw, int depth) {
    if (draw.chance(0.05)) return draw.oneOf("order.name", "order.count", "formatter.format('%.1f', ratio)");
    if (depth == 0 || draw.chance(0.2)) {
      return draw.oneOf(
          "min", "min", "ratio", "inclusive", "value", "validatedValue", "0", "1", "2", "10", "true", "false", "null", "''",
          "' days'", "'2'", "\"it's\"", "'it\\'s'", "'\\{'", "'a\\\\b'");
    }
    String first = expression(draw, depth - 1);
    String second = expression(draw, depth - 1);
    return switch (draw.between(0, 7)) {
      case 0, 1 -> test(draw) + " ? " + first + " : " + second;
      case 2 -> first + " += " + second;
      case 3 -> "(" + first + ")";
      case 4 -> draw.oneOf("!", "not ") + first;
      case 5 -> test(draw) + draw.oneOf(" && ", " || ", " and ", " or ") + second;
      // A boolean is never put in order with a text, where Tomcat departs from the specification.
      case 6 -> "(" + ordered(draw) + comparison(draw) + ordered(draw) + ")";
      default -> first + draw.oneOf(" == ", " != ", " eq ") + second;
    };
  }

  private static String test(Draw draw) {
    String left = draw.oneOf("min", "min % 10", "min mod 2", "min % 0", "ratio", "value");
    return draw.chance(0.3) ? draw.oneOf("inclusive", "inclusive == true") : "(" + left + comparison(draw) + draw.between(0, 2) + ")";
  }

  private static String ordered(Draw draw) {
    return draw.oneOf("min", "ratio", "value", "validatedValue", "2", "null", "''", "'10'", "'a'");
  }

  private static String comparison(Draw draw) {
    return draw.oneOf(" == ", " == ", " != ", " < ", " <= ", " > ", " >= ", " eq ", " ne ", " lt ", " ge ");
  }

  private static String interpolate(String message, Map<String, String> keys, Map<String, Object> attributes, Object validated) {
    ResourceBundle bundle =
        new ResourceBundle() {
          @Override
          protected Object handleGetObject(String key) {
            return keys.get(key);
          }

          @Override
          public Enumeration<String> getKeys() {
            return Collections.enumeration(keys.keySet());
          }
        };
    Object constraint =
        Proxy.newProxyInstance(
            BeanValidationSuite.class.getClassLoader(),
            new Class<?>[] {ConstraintDescriptor.class},
            (proxy, method, args) -> method.getName().equals("getAttributes") ? attributes : null);
    MessageInterpolator.Context context =
        new MessageInterpolator.Context() {
          @Override
          public ConstraintDescriptor<?> getConstraintDescriptor() {
            return (ConstraintDescriptor<?>) constraint;
          }

          @Override
          public Object getValidatedValue() {
            return validated;
          }

          @Override
          public <T> T unwrap(Class<T> type) {
            throw new ValidationException();
          }
        };
    return new ResourceBundleMessageInterpolator(locale -> bundle).interpolate(message, context, Locale.GERMANY);
  }
}
