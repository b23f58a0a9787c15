import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.*;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * java [-Dreader=NAME] [-Dencoding=NAME] Texts.java FOLDERS ZONE LOCALES BUNDLE...
 *
 * Prints what ResourceBundle and MessageFormat give for every key in every locale, as one JSON object a line. The
 * folders are a class path. Another reader is `spring` or `nls`, which need their jars, or `printf`, `percent` or `raw`.
 */
public class Texts {
  static final String READER = System.getProperty("reader", "format");
  static final String ENCODING = System.getProperty("encoding");
  static final ResourceBundle.Control CONTROL = new ResourceBundle.Control() {
    @Override
    public Locale getFallbackLocale(String name, Locale locale) {
      return null;
    }

    @Override
    public ResourceBundle newBundle(String name, Locale locale, String format, ClassLoader from, boolean reload)
        throws IllegalAccessException, InstantiationException, java.io.IOException {
      if (ENCODING == null) return super.newBundle(name, locale, format, from, reload);
      var bytes = from.getResourceAsStream(toResourceName(toBundleName(name, locale), "properties"));
      return bytes == null ? null : new PropertyResourceBundle(new java.io.InputStreamReader(bytes, ENCODING));
    }
  };
  static final Pattern PERCENT = Pattern.compile("%(\\d)");
  static final Pattern SPECIFIER = Pattern.compile("%[,.\\d]*([sdf])");
  static final Pattern ARGUMENT = Pattern.compile("\\{(\\d{1,2})\\s*(,\\s*(\\w+))?");
  static final Object[] PLAIN = {"<Ana>", 1234567.891, new Date(1_700_000_000_000L), -0.5};
  static final Object[] NUMBERS = {0, 1, 1234.565, 2};
  static final long[] INSTANTS = {0L, 1_720_000_000_123L, 1_704_063_599_000L, -12_300_000_000_000L};

  static ClassLoader loader;

  public static void main(String[] args) throws Exception {
    var folders = new ArrayList<URL>();
    for (String folder : args[0].split(java.io.File.pathSeparator)) folders.add(Path.of(folder).toUri().toURL());
    loader = new URLClassLoader(folders.toArray(new URL[0]), null);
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
                + ",\"args\":[" + shown + "],\"text\":" + json(read(name, key, chain, locale, values)) + "}");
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

  /** `null` where the reader throws. Code that has no arguments to give takes the text as it is. */
  static String read(String name, String key, List<ResourceBundle> chain, Locale locale, List<Object> values)
      throws ReflectiveOperationException {
    String raw = chain.get(0).getString(key);
    Object[] args = values.toArray();
    try {
      if (READER.equals("format")) return format(key, chain, locale, values);
      if (READER.equals("spring")) return askSpring(name, key, args, locale);
      if (args.length == 0) return raw;
      if (READER.equals("printf")) return String.format(locale, raw, args);
      if (READER.equals("percent")) return PERCENT.matcher(raw).replaceAll(use -> "" + args[Integer.parseInt(use.group(1))]);
      var bind = Class.forName("org.eclipse.osgi.util.NLS").getMethod("bind", String.class, Object[].class);
      return (String) bind.invoke(null, raw, args);
    } catch (java.lang.reflect.InvocationTargetException refused) {
      return null;
    }
  }

  static final Map<String, Object> SOURCES = new HashMap<>();

  static String askSpring(String name, String key, Object[] args, Locale locale) throws ReflectiveOperationException {
    Class<?> type = Class.forName("org.springframework.context.support.ResourceBundleMessageSource");
    if (!SOURCES.containsKey(name)) {
      Object source = type.getConstructor().newInstance();
      type.getMethod("setBasename", String.class).invoke(source, name);
      type.getMethod("setBundleClassLoader", ClassLoader.class).invoke(source, loader);
      // As Spring Boot does.
      type.getMethod("setDefaultEncoding", String.class).invoke(source, ENCODING == null ? "UTF-8" : ENCODING);
      type.getMethod("setFallbackToSystemLocale", boolean.class).invoke(source, false);
      SOURCES.put(name, source);
    }
    var getMessage = type.getMethod("getMessage", String.class, Object[].class, Locale.class);
    return (String) getMessage.invoke(SOURCES.get(name), key, args, locale);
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
    if (READER.equals("raw")) return Set.of(List.of());
    if (READER.equals("printf")) {
      Map<String, Object> byConversion = Map.of("s", "<Ana>", "d", -1234567, "f", 1234.565);
      var specifiers = SPECIFIER.matcher(chain.get(chain.size() - 1).getString(key)).results();
      return Set.of(specifiers.map(use -> byConversion.get(use.group(1))).collect(Collectors.toList()));
    }
    var types = new TreeMap<Integer, Set<String>>();
    Pattern argument = READER.equals("percent") ? PERCENT : ARGUMENT;
    for (ResourceBundle bundle : chain) {
      for (var use = argument.matcher(bundle.containsKey(key) ? bundle.getString(key) : ""); use.find(); ) {
        var known = types.computeIfAbsent(Integer.valueOf(use.group(1)), index -> new HashSet<>());
        if (use.groupCount() > 1 && use.group(3) != null) known.add(use.group(3).toLowerCase(Locale.ROOT));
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
    // What Date.toString writes is no reader's doing.
    if (PLAIN[pick] instanceof Date && Set.of("nls", "percent").contains(READER)) return 42;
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
