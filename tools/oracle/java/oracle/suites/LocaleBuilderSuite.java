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
    Locale.Builder builder = new Locale.Builder();
    List<Object> calls = new ArrayList<>();
    List<Object> answers = new ArrayList<>();
    for (int count = draw.between(1, 6); count > 0; count--) {
      try {
        call(draw, builder, calls);
        answers.add(null);
      } catch (IllformedLocaleException refusal) {
        answers.add(refusal.getErrorIndex());
      }
    }
    answers.add(Tags.describe(builder.build()));
    return new Case().with("calls", calls).with("expect", answers);
  }

  private static void call(Draw draw, Locale.Builder builder, List<Object> calls) {
    switch (draw.between(0, 11)) {
      case 0 -> builder.setLanguage(note(calls, "setLanguage", optional(draw, Tags.language(draw))));
      case 1 -> builder.setScript(note(calls, "setScript", optional(draw, Tags.script(draw))));
      case 2 -> builder.setRegion(note(calls, "setRegion", optional(draw, Tags.region(draw))));
      case 3 -> {
        String variant = Tags.variant(draw) + draw.repeat(0, 2, () -> draw.charOf("-_") + Tags.variant(draw));
        builder.setVariant(note(calls, "setVariant", optional(draw, variant)));
      }
      case 4 -> builder.setLanguageTag(note(calls, "setLanguageTag", Tags.tag(draw)));
      case 5 -> builder.setLocale(Tags.construct(note(calls, "setLocale", Tags.fields(draw))));
      case 6, 7 -> {
        String key = draw.charOf("uuUxxXat1!");
        String value = optional(draw, (key.equalsIgnoreCase("x") ? Tags.privateUse(draw) : Tags.extension(draw)).substring(1));
        calls.add(Arrays.asList("setExtension", key, value));
        builder.setExtension(key.charAt(0), value);
      }
      case 8 -> {
        String key = draw.oneOf("ca", "nu", "KN", "1a", "abc");
        String type = optional(draw, draw.oneOf("thai", "thai", "japanese", "islamic-Civil", "islamic_civil", "abc-de"));
        calls.add(Arrays.asList("setUnicodeLocaleKeyword", key, type));
        builder.setUnicodeLocaleKeyword(key, type);
      }
      case 9 -> builder.addUnicodeLocaleAttribute(note(calls, "addUnicodeLocaleAttribute", attribute(draw)));
      case 10 -> builder.removeUnicodeLocaleAttribute(note(calls, "removeUnicodeLocaleAttribute", attribute(draw)));
      default -> {
        boolean all = draw.chance(0.3);
        calls.add(List.of(all ? "clear" : "clearExtensions"));
        if (all) builder.clear();
        else builder.clearExtensions();
      }
    }
  }

  private static <T> T note(List<Object> calls, String method, T argument) {
    calls.add(Arrays.asList(method, argument));
    return argument;
  }

  private static String attribute(Draw draw) {
    return draw.oneOf("abc", "ABC", "thai", "Civil", "ab", "");
  }

  private static String optional(Draw draw, String value) {
    if (draw.chance(0.15)) return draw.chance(0.5) ? null : "";
    return draw.chance(0.2) ? draw.damage(value, "-_1a é") : value;
  }
}
