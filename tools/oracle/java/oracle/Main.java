package oracle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.TreeMap;

/** {@code Main SEED COUNT (CLASS FILE)...} writes each suite's cases. A count of 0 is the suite's own size. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    long seed = Long.parseLong(args[0]);
    int count = Integer.parseInt(args[1]);
    for (int index = 2; index < args.length; index += 2) {
      Locale.setDefault(Locale.US);
      TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
      Suite suite = (Suite) Class.forName(args[index]).getDeclaredConstructor().newInstance();
      record(suite, seed, count == 0 ? suite.size() : count, Path.of(args[index + 1]));
    }
  }

  private static void record(Suite suite, long seed, int count, Path file) throws Exception {
    Draw draw = new Draw(seed);
    List<String> lines = new ArrayList<>();
    Map<String, Integer> skipped = new TreeMap<>();
    while (lines.size() < count) {
      Case drawn = suite.draw(draw);
      Objects.requireNonNull(drawn, "To skip a draw, return Case.skipped(reason)");
      if (drawn.skipReason == null) lines.add(Json.of(drawn.fields));
      else skipped.merge(drawn.skipReason, 1, Integer::sum);
    }
    Map<String, Object> header = new LinkedHashMap<>();
    header.put("jdk", System.getProperty("java.version"));
    header.put("seed", seed);
    header.put("count", count);
    if (!skipped.isEmpty()) header.put("skipped", skipped);
    lines.add(0, Json.of(header));
    Files.writeString(file, String.join("\n", lines) + "\n");
  }
}
