package oracle.suites;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;

/** Spring's message source over two basenames: codes, default messages and resolvables, in German. */
public class MessageSourceSuite implements Suite {
  /** The same in every case, so that the replay compiles them once. */
  private static final List<Map<String, String>> BUNDLES =
      List.of(
          bundle("both", "first {0}", "raw", "it's", "doubled", "it''s", "quoted", "it''s '{'{0}'}'", "empty", ""),
          bundle("both", "second {0}", "size", "{0}: {2} to {1}", "typed", "{1,number,0.0} {1,choice,0#few|9<many}", "name", "Name"));

  private static Map<String, String> bundle(String... keysAndValues) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (int at = 0; at < keysAndValues.length; at += 2) entries.put(keysAndValues[at], keysAndValues[at + 1]);
    return entries;
  }

  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    ResourceBundleMessageSource source =
        new ResourceBundleMessageSource() {
          @Override
          protected ResourceBundle doGetBundle(String basename, Locale locale) {
            return resourceBundle(BUNDLES.get(Integer.parseInt(basename)));
          }
        };
    source.setBasenames("0", "1");
    boolean useCode = draw.chance(0.3);
    source.setUseCodeAsDefaultMessage(useCode);
    Case drawn = new Case().with("bundles", BUNDLES).with("useCodeAsDefaultMessage", useCode);

    if (draw.chance(0.5)) {
      MessageSourceResolvable resolvable = resolvable(draw, 2);
      return drawn.with("call", List.of(toJson(resolvable))).expect(() -> source.getMessage(resolvable, Locale.GERMANY));
    }
    String code = code(draw);
    Object[] args = arguments(draw, 1);
    String defaultMessage = defaultMessage(draw);
    drawn.with("call", new Object[] {code, toJson(args), defaultMessage});
    if (defaultMessage == null) return drawn.expect(() -> source.getMessage(code, args, Locale.GERMANY));
    return drawn.expect(() -> source.getMessage(code, args, defaultMessage, Locale.GERMANY));
  }

  private static String code(Draw draw) {
    if (draw.chance(0.4)) return draw.oneOf("absent", "it's.absent", "constructor");
    return draw.oneOf("both", "raw", "doubled", "quoted", "empty", "size", "typed", "name");
  }

  private static String defaultMessage(Draw draw) {
    if (draw.chance(0.3)) return null;
    return draw.oneOf("", "plain", "it's", "it''s {0}", "{0} and {1}", "{1,number,percent}", "{min}", "a {", "{0,nope}", "it's.absent");
  }

  /** The second is always a number, as the typed patterns need one. */
  private static Object[] arguments(Draw draw, int depth) {
    if (draw.chance(0.25)) return draw.chance(0.5) ? null : new Object[0];
    Object first = depth > 0 && draw.chance(0.6) ? resolvable(draw, depth - 1) : draw.oneOf("text", "{1}'", 1234, true, null);
    return draw.chance(0.3) ? new Object[] {first} : new Object[] {first, draw.oneOf(3, 12000, 0.75), 2};
  }

  private static MessageSourceResolvable resolvable(Draw draw, int depth) {
    String[] codes = draw.chance(0.1) ? null : new String[draw.between(0, 3)];
    for (int at = 0; codes != null && at < codes.length; at++) codes[at] = code(draw);
    return new DefaultMessageSourceResolvable(codes, arguments(draw, depth), defaultMessage(draw));
  }

  /** As Jackson writes a resolvable. */
  private static Object toJson(Object value) {
    if (value instanceof Object[] items) return Arrays.stream(items).map(MessageSourceSuite::toJson).toArray();
    if (!(value instanceof MessageSourceResolvable resolvable)) return value;
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("codes", resolvable.getCodes());
    members.put("arguments", toJson(resolvable.getArguments()));
    members.put("defaultMessage", resolvable.getDefaultMessage());
    return members;
  }

  private static ResourceBundle resourceBundle(Map<String, String> entries) {
    return new ResourceBundle() {
      @Override
      protected Object handleGetObject(String key) {
        return entries.get(key);
      }

      @Override
      public Enumeration<String> getKeys() {
        return Collections.enumeration(entries.keySet());
      }
    };
  }
}
