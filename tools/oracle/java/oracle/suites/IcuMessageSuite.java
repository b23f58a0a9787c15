package oracle.suites;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.MessagePattern;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ICU4J's MessageFormat, on nested and damaged patterns. */
public final class IcuMessageSuite implements Suite {
  private static final List<String> NUMBER_STYLES = List.of("", "integer", "percent", "0.00", "'#'#,##0.0");

  @Override
  public Case draw(Draw draw) {
    String drawn = message(draw, 0);
    String pattern = draw.chance(0.3) ? draw.damage(drawn, "{}'',, 0#|<=x:") : drawn;
    Locale locale = Locale.forLanguageTag(draw.oneOf("en-US", "de-DE", "pl-PL", "ru-RU", "fr-FR", "cy-GB", "ja-JP", "lv-LV"));
    Map<String, Object> args = new LinkedHashMap<>();
    args.put("n", draw.chance(0.5) ? draw.between(0, 25) : number(draw));
    if (args.get("n").equals(1e21) && pattern.matches("(?is).*(plural|selectordinal).*")) {
      return Case.skipped("ICU4J's plural rules see only the last 18 digits, so that 10^21 is zero to them");
    }
    args.put("who", draw.oneOf("Ana", "O'Neil", "{n}", "#", null, 1234));
    args.put("g", draw.oneOf("f", "m", "x", "other", true, "constructor"));
    args.put("0", "zero");
    args.put("d", new Date(draw.betweenLongs(0, 2_000_000_000_000L)));
    Object answer = Case.attempt(() -> new MessageFormat(pattern, locale).format(args));
    Object byJava = Case.attempt(() -> formatByJavaPatterns(pattern, locale, args));
    Case recorded = new Case().with("pattern", pattern).with("locale", locale).with("args", args).with("expect", answer);
    return byJava.equals(answer) ? recorded : recorded.with("byJavaPatterns", byJava);
  }

  /** The message, with java.text's DecimalFormat for the number pattern that the damage has changed. */
  private static String formatByJavaPatterns(String pattern, Locale locale, Map<String, Object> args) {
    MessagePattern parts = new MessagePattern(pattern);
    for (int index = 2; index < parts.countParts(); index++) {
      MessagePattern.Part part = parts.getPart(index);
      if (part.getType() != MessagePattern.Part.Type.ARG_STYLE) continue;
      String style = parts.getSubstring(part);
      boolean isNumber = parts.getSubstring(parts.getPart(index - 1)).equalsIgnoreCase("number");
      if (!isNumber || NUMBER_STYLES.contains(style.trim())) continue;
      DecimalFormat numbers = new DecimalFormat(style, DecimalFormatSymbols.getInstance(locale));
      double n = ((Number) args.get("n")).doubleValue();
      Map<String, Object> withText = new LinkedHashMap<>(args);
      // ICU's syntax rounds a double's shortest digits, and a BigDecimal has no negative zero.
      withText.put("text", n == 0 ? numbers.format(n) : numbers.format(BigDecimal.valueOf(n)));
      String replaced = pattern.substring(0, parts.getPart(index - 2).getIndex()) + "text" + pattern.substring(part.getLimit());
      return new MessageFormat(replaced, locale).format(withText);
    }
    return new MessageFormat(pattern, locale).format(args);
  }

  private static Object number(Draw draw) {
    return draw.oneOf(-1, 0.5, 1.25, 2.5, 2.675, 1.0004, 0.01, 101, 111, 1234, 12345.6785, 1_000_000, 2_000_001, 1e21, -0.0);
  }

  private static String message(Draw draw, int depth) {
    return draw.repeat(depth == 0 ? 1 : 0, 3, () -> depth < 2 && draw.chance(0.35) ? selector(draw, depth + 1) : leaf(draw));
  }

  private static String leaf(Draw draw) {
    switch (draw.between(0, 3)) {
      case 0:
        return draw.oneOf("{n}", "{ who }", "{g}", "{0}", "{gone}", "{toString}", "{é_1}", "{d,date,yyyy-MM-dd}", "{d, time, HH:mm}");
      case 1:
        return "{n, " + draw.oneOf("number", "NUMBER,", "number, integer", "number,percent", "number,0.00", "number,'#'#,##0.0") + "}";
      default:
        return draw.oneOf("a", " ", "#", "#", "it's ", "it''s", "'{'", "'}'x", "'#'", "'|'", "'{a''b}'", "<b>", "é😀");
    }
  }

  private static String selector(Draw draw, int depth) {
    String space = draw.oneOf("", " ", "\n  ");
    if (draw.chance(0.2)) {
      String rest = draw.repeat(0, 2, () -> "|" + space + draw.oneOf("1#", "1<", "2.5≤", "1e2 #", "∞#") + message(draw, depth));
      return "{n,choice," + space + draw.oneOf("0#", "-∞<", "3#") + message(draw, depth) + rest + "}";
    }
    boolean select = draw.chance(0.3);
    String head = select ? "{g, select," : "{n," + draw.oneOf("plural", " Plural ", "selectordinal") + ",";
    String offset = select ? "" : draw.oneOf("", "", "", "offset:1 ", " offset: 2 ", "offset:0.5 ");
    String[] keys = (select ? "f m true other" : "=0 =1 =1.0 =2.5 zero one one two few many other").split(" ");
    String branches = draw.repeat(0, 4, () -> space + draw.oneOf(keys) + space + "{" + message(draw, depth) + "}");
    return head + offset + branches + space + "other{" + message(draw, depth) + "}" + space + "}";
  }
}
