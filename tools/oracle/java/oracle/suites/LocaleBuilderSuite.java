package oracle.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;
import oracle.Tags;

/** Calls on one builder. Each answers null, or the error index of its refusal; the locale built comes last. */
public final class LocaleBuilderSuite implements Suite {
  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    List<List<Object>> calls = new ArrayList<>();
    for (int count = draw.between(1, 6); count > 0; count--) calls.add(call(draw));
    List<List<Object>> mended = calls.stream().map(LocaleBuilderSuite::mend).toList();
    Case drawn = new Case().with("calls", calls).with("expect", answers(calls));
    return mended.equals(calls) ? drawn : drawn.with("mended", answers(mended));
  }

  /** The call that does what this one is documented to do. */
  private static List<Object> mend(List<Object> call) {
    if (call.equals(List.of("setLanguageTag", ""))) return List.of("clear");
    boolean hasType = call.get(0).equals("setUnicodeLocaleKeyword") && call.get(2) != null;
    return hasType ? Arrays.asList(call.get(0), call.get(1), ((String) call.get(2)).replace('_', '-')) : call;
  }

  private static List<Object> answers(List<List<Object>> calls) {
    Locale.Builder builder = new Locale.Builder();
    List<Object> answers = new ArrayList<>();
    for (List<Object> call : calls) {
      try {
        apply(builder, (String) call.get(0), call.size() > 1 ? call.get(1) : null, call.size() > 2 ? (String) call.get(2) : null);
        answers.add(null);
      } catch (IllformedLocaleException refusal) {
        answers.add(refusal.getErrorIndex());
      }
    }
    answers.add(Tags.describe(builder.build()));
    return answers;
  }

  @SuppressWarnings("unchecked")
  private static void apply(Locale.Builder builder, String method, Object first, String second) {
    switch (method) {
      case "setLanguage" -> builder.setLanguage((String) first);
      case "setScript" -> builder.setScript((String) first);
      case "setRegion" -> builder.setRegion((String) first);
      case "setVariant" -> builder.setVariant((String) first);
      case "setLanguageTag" -> builder.setLanguageTag((String) first);
      case "setLocale" -> builder.setLocale(Tags.construct((List<String>) first));
      case "setExtension" -> builder.setExtension(((String) first).charAt(0), second);
      case "setUnicodeLocaleKeyword" -> builder.setUnicodeLocaleKeyword((String) first, second);
      case "addUnicodeLocaleAttribute" -> builder.addUnicodeLocaleAttribute((String) first);
      case "removeUnicodeLocaleAttribute" -> builder.removeUnicodeLocaleAttribute((String) first);
      case "clear" -> builder.clear();
      default -> builder.clearExtensions();
    }
  }

  /** The name of a method, then its arguments. */
  private static List<Object> call(Draw draw) {
    return switch (draw.between(0, 11)) {
      case 0 -> Arrays.asList("setLanguage", optional(draw, Tags.language(draw)));
      case 1 -> Arrays.asList("setScript", optional(draw, Tags.script(draw)));
      case 2 -> Arrays.asList("setRegion", optional(draw, Tags.region(draw)));
      case 3 -> {
        String variant = Tags.variant(draw) + draw.repeat(0, 2, () -> draw.charOf("-_") + Tags.variant(draw));
        yield Arrays.asList("setVariant", optional(draw, variant));
      }
      case 4 -> Arrays.asList("setLanguageTag", Tags.tag(draw));
      case 5 -> Arrays.asList("setLocale", Tags.fields(draw));
      case 6, 7 -> {
        String key = draw.charOf("uuUxxXat1!");
        String value = optional(draw, (key.equalsIgnoreCase("x") ? Tags.privateUse(draw) : Tags.extension(draw)).substring(1));
        yield Arrays.asList("setExtension", key, value);
      }
      case 8 -> {
        String key = draw.oneOf("ca", "nu", "KN", "1a", "abc");
        String type = optional(draw, draw.oneOf("thai", "thai", "japanese", "islamic-Civil", "islamic_civil", "abc-de"));
        yield Arrays.asList("setUnicodeLocaleKeyword", key, type);
      }
      case 9 -> Arrays.asList("addUnicodeLocaleAttribute", attribute(draw));
      case 10 -> Arrays.asList("removeUnicodeLocaleAttribute", attribute(draw));
      default -> List.of(draw.chance(0.3) ? "clear" : "clearExtensions");
    };
  }

  private static String attribute(Draw draw) {
    return draw.oneOf("abc", "ABC", "thai", "Civil", "ab", "");
  }

  private static String optional(Draw draw, String value) {
    if (draw.chance(0.15)) return draw.chance(0.5) ? null : "";
    return draw.chance(0.2) ? draw.damage(value, "-_1a é") : value;
  }
}
