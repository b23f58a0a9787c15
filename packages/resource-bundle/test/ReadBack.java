import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.TreeMap;

/** Prints the entries of each file on one line, sorted, as the UTF-16 units of keys and values in turn. */
public final class ReadBack {
  public static void main(String[] files) throws Exception {
    for (String file : files) {
      Properties properties = new Properties();
      try (InputStream bytes = Files.newInputStream(Path.of(file))) {
        if (file.endsWith(".xml")) properties.loadFromXML(bytes);
        else if (file.endsWith(".utf8")) properties.load(Files.newBufferedReader(Path.of(file)));
        else properties.load(bytes);
      }
      new TreeMap<>(properties).forEach((key, value) -> System.out.print(units(key) + "=" + units(value) + ";"));
      System.out.println();
    }
  }

  private static String units(Object text) {
    return String.join(",", text.toString().chars().mapToObj(Integer::toString).toList());
  }
}
