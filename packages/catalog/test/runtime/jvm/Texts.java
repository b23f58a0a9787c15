import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.*;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * java Texts.java FOLDER ZONE LOCALES BUNDLE...
 *
 * Prints what ResourceBundle and MessageFormat give for every key in every locale, as one JSON object a line.
 */
public class Texts {
  static final ResourceBundle.Control CONTROL =
      ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);
  static final Pattern ARGUMENT = Pattern.compile("\\{(\\d{1,2})\\s*(,\\s*(\\w+))?");
  static final Object[] PLAIN = {"<Ana>", 1234567.891, new Date(1_700_000_000_000L), -0.5};
  static final Object[] NUMBERS = {0, 1, 1234.565, 2};
  static final long[] INSTANTS = {0L, 1_720_000_000_123L, 1_704_063_599_000L, -12_300_000_000_000L};

  static ClassLoader loader;

  public static void main(String[] args) throws Exception {
    loader = new URLClassLoader(new URL[] {Path.of(args[0]).toUri().toURL()}, null);
    TimeZone.setDefault(TimeZone.getTimeZone(args[1]));
    var out = new PrintStream(new java.io.BufferedOutputStream(System.out), false, "UTF-8");
    for (String name : Arrays.copyOfRange(args, 3, args.length)) {
      for (String tag : args[2].split(",")) {
        Locale locale = Locale.forLanguageTag(tag);
        List<ResourceBundle> chain = chainOf(name, locale);
        for (String key : chain.isEmpty() ? Set.<String>of() : new TreeSet<>(chain.get(0).keySet())) {
          for (List<Object> values : argumentsFor(key, chain)) {
            String shown = values.stream().map(Texts::json).collect(Collectors.joining(","));
            out.println("{\"bundle\":" + json(name) + ",\"locale\":" + json(tag) + ",\"key\":" + json(key)
                + ",\"args\":[" + shown + "],\"text\":" + json(format(key, chain, locale, values)) + "}");
          }
        }
      }
    }
    out.flush();
  }

  /** The locale's bundle, and then those of its parents. */
  static List<ResourceBundle> chainOf(String name, Locale locale) {
    var chain = new ArrayList<ResourceBundle>();
    for (Locale candidate : CONTROL.getCandidateLocales(name, locale)) {
      try {
        var bundle = ResourceBundle.getBundle(name, chain.isEmpty() ? locale : candidate, loader, CONTROL);
        if (chain.isEmpty() || bundle.getLocale().equals(candidate)) chain.add(bundle);
      } catch (MissingResourceException absent) {
        if (chain.isEmpty()) break;
      }
    }
    return chain;
  }

  /** A pattern that Java refuses gives way to its parent's, and the last of them stays raw, as with --keep-going. */
  static String format(String key, List<ResourceBundle> chain, Locale locale, List<Object> values) {
    String raw = null;
    for (ResourceBundle bundle : chain) {
      if (!bundle.containsKey(key)) break;
      raw = bundle.getString(key);
      MessageFormat format;
      try {
        format = new MessageFormat(raw, locale);
      } catch (IllegalArgumentException refused) {
        continue;
      }
      try {
        return format.format(values.toArray());
      } catch (RuntimeException chosenBranchIsFaulty) {
        return null;
      }
    }
    return raw;
  }

  /** A few lists of values that suit the key's patterns in the whole chain. */
  static Set<List<Object>> argumentsFor(String key, List<ResourceBundle> chain) {
    var types = new TreeMap<Integer, Set<String>>();
    for (ResourceBundle bundle : chain) {
      for (var use = ARGUMENT.matcher(bundle.containsKey(key) ? bundle.getString(key) : ""); use.find(); ) {
        var known = types.computeIfAbsent(Integer.valueOf(use.group(1)), index -> new HashSet<>());
        if (use.group(3) != null) known.add(use.group(3).toLowerCase(Locale.ROOT));
      }
    }
    var lists = new LinkedHashSet<List<Object>>();
    for (int round = 0; round < PLAIN.length; round++) {
      var values = new ArrayList<Object>();
      for (int index = 0; !types.isEmpty() && index <= types.lastKey(); index++) {
        values.add(valueFor(types.getOrDefault(index, Set.of()), (round + index) % PLAIN.length));
      }
      lists.add(values);
    }
    return lists;
  }

  static Object valueFor(Set<String> types, int pick) {
    if (types.contains("number") || types.contains("choice")) return NUMBERS[pick];
    return types.isEmpty() ? PLAIN[pick] : new Date(INSTANTS[pick]);
  }

  static String json(Object value) {
    if (value instanceof Date) return "{\"date\":" + ((Date) value).getTime() + "}";
    if (!(value instanceof String)) return String.valueOf(value);
    var text = new StringBuilder("\"");
    for (char unit : ((String) value).toCharArray()) {
      boolean isPlain = unit >= ' ' && unit != '"' && unit != '\\' && !Character.isSurrogate(unit);
      text.append(isPlain ? String.valueOf(unit) : String.format("\\u%04x", (int) unit));
    }
    return text.append('"').toString();
  }
}
