package oracle;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;

/** Named inputs and the JDK's answer: {@code new Case().with("pattern", p).expect(() -> format(p))}. */
public final class Case {
  final Map<String, Object> fields = new LinkedHashMap<>();
  String skipReason;

  /** In place of a draw to which the reference has no sound answer. The recording counts it under its reason. */
  public static Case skipped(String reason) {
    Case skipped = new Case();
    skipped.skipReason = reason;
    return skipped;
  }

  public Case with(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  public Case expect(Callable<?> answer) {
    return with("expect", attempt(answer));
  }

  /** The answer, or {@code {"throws": "IllegalArgumentException"}}. */
  public static Object attempt(Callable<?> answer) {
    try {
      return answer.call();
    } catch (Exception | StackOverflowError refusal) {
      return Map.of("throws", refusal.getClass().getSimpleName());
    }
  }
}
