import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Prints a line for each public class of java.text, and one for each public method and constant: Bidi#getLength. */
public class ListApi {
  public static void main(String[] args) throws Exception {
    TreeSet<String> lines = new TreeSet<>();
    for (Path file : Files.newDirectoryStream(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base/java/text"), "*.class")) {
      Class<?> type = Class.forName("java.text." + file.getFileName().toString().replace(".class", ""), false, null);
      if (!Modifier.isPublic(type.getModifiers())) continue;
      String name = type.getName().substring("java.text.".length()).replace('$', '.');
      lines.add(name);
      Stream.<Member>concat(Stream.of(type.getMethods()), Stream.of(type.getFields()))
          .filter(member -> member.getDeclaringClass().getPackageName().equals("java.text"))
          .forEach(member -> lines.add(name + (Modifier.isStatic(member.getModifiers()) ? "." : "#") + member.getName() + " member"));
    }
    lines.forEach(System.out::println);
  }
}
