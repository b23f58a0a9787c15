package oracle.suites;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;
import java.util.TreeSet;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Which files of a drawn set {@link ResourceBundle#getBundle} finds, and in what order they answer. */
public final class BundleLookupSuite implements Suite {
  /** File suffixes, then language tags that reach them. */
  private static final String[][] GROUPS = {
    {"de de_AT de_CH de_CH_1996 de__1996 _AT", "de de-AT de-CH-1996 de-1996 de-AT-u-nu-arab und-AT"},
    {"he iw he_IL iw_IL id in in_ID yi ji", "he iw he-IL iw-IL id in id-ID yi ji"},
    {"no nb nn no_NO nb_NO nn_NO no_NO_NY", "no nb nn no-NO nb-NO nn-NO nb-SJ"},
    {"zh zh_CN zh_TW zh_HK zh_Hans zh_Hant zh_Hant_TW zh_Hant_HK", "zh zh-CN zh-TW zh-HK zh-SG zh-Hans zh-Hant zh-Hant-HK zh-Hans-TW"},
    {"sr sr_Latn sr_RS sr_Latn_RS es es_419", "sr sr-Latn sr-Latn-RS sr-Cyrl-RS es-419 es-MX und"},
  };

  @Override
  public Case draw(Draw draw) {
    String[] group = draw.oneOf(GROUPS);
    String[] other = draw.oneOf(GROUPS);
    Map<String, String> files = new TreeMap<>();
    for (String suffix : (group[0] + " " + other[0] + " ").split(" ", -1)) {
      String name = suffix.isEmpty() ? "M" : "M_" + suffix;
      if (draw.chance(suffix.isEmpty() ? 0.8 : 0.3)) files.put(name, draw.repeat(0, 3, () -> draw.charOf("abc") + "=" + name + "\n"));
    }
    String tag = draw.oneOf(group[1].split(" "));
    // Java falls back to the default locale, so the root as the default is no fallback at all.
    String fallback = draw.chance(0.4) ? draw.oneOf(other[1].split(" ")) : null;
    return new Case().with("files", files).with("tag", tag).with("fallback", fallback).expect(() -> {
      Locale.setDefault(fallback == null ? Locale.ROOT : Locale.forLanguageTag(fallback));
      ResourceBundle bundle = ResourceBundle.getBundle("M", Locale.forLanguageTag(tag), new MemoryLoader(files));
      List<String> answer = new ArrayList<>(List.of(bundle.getLocale().toString()));
      for (String key : new TreeSet<>(bundle.keySet())) answer.add(key + "=" + bundle.getString(key));
      return answer;
    });
  }

  private static final class MemoryLoader extends ClassLoader {
    private final Map<String, String> files;

    MemoryLoader(Map<String, String> files) {
      super(null);
      this.files = files;
    }

    @Override
    public URL getResource(String name) {
      String text = files.get(name.replace(".properties", ""));
      try {
        return text == null ? null : new URL("memory", null, 0, name, handlerOf(text));
      } catch (MalformedURLException impossible) {
        throw new AssertionError(impossible);
      }
    }

    private static URLStreamHandler handlerOf(String text) {
      return new URLStreamHandler() {
        @Override
        protected URLConnection openConnection(URL url) {
          return new URLConnection(url) {
            @Override
            public void connect() {}

            @Override
            public InputStream getInputStream() throws IOException {
              return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
            }
          };
        }
      };
    }
  }
}
