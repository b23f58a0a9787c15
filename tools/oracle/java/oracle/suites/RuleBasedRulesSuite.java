package oracle.suites;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.math.RoundingMode;
import java.util.List;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Drawn rule text with every kind of descriptor and substitution, and what ICU4J writes by it. */
public final class RuleBasedRulesSuite implements Suite {
  private static final String PLURAL = "$(cardinal,one{p1}few{pf}=2{p#}other{po})$";

  @Override
  public Case draw(Draw draw) {
    String main = mainSet(draw);
    String rules = main + otherSets(draw, main);
    String locale = draw.oneOf("en-US", "de-DE", "ru-RU", "hi-IN");
    double value = draw.betweenLongs(0, (long) Math.pow(10, draw.between(1, 7)));
    if (draw.chance(0.3)) value /= draw.oneOf(2, 3, 8, 10, 100, 1000);
    if (draw.chance(0.15) && value > 0) value = -value;
    if (draw.chance(0.03)) value = draw.oneOf(Double.NaN, Double.POSITIVE_INFINITY);
    if (draw.chance(0.03) && rules.contains("neg >>")) value = Double.NEGATIVE_INFINITY;
    RoundingMode mode = draw.chance(0.8) ? RoundingMode.UNNECESSARY : draw.oneOf(RoundingMode.values());
    int fractionDigits = draw.between(1, 2);
    double number = value;
    return new Case()
        .with("rules", rules)
        .with("locale", locale)
        .with("value", value)
        .with("rounding", List.of(mode, fractionDigits))
        .expect(
            () -> {
              RuleBasedNumberFormat format = new RuleBasedNumberFormat(rules, ULocale.forLanguageTag(locale));
              format.setRoundingMode(mode.ordinal());
              format.setMaximumFractionDigits(fractionDigits);
              // A whole number goes as a long: of a double, ICU4J 72 rounds the quotient that it gives a pattern.
              String text = number % 1 == 0 ? format.format((long) number, "%main") : format.format(number, "%main");
              return List.of(text, format.getDefaultRuleSetName(), format.getRuleSetNames());
            });
  }

  private static String mainSet(Draw draw) {
    String gap = draw.oneOf("", " ", "\n  ");
    StringBuilder set = new StringBuilder("%main:" + gap);
    set.append(draw.oneOf("-x: neg >>;", "-x: (>%other>);", "-x: =0.0=!;", "-x: ' m>#,##0.#>;")).append(gap);
    set.append(
        draw.oneOf(
            "x.x: << pt >>;",
            "x.x: [<< & ]>%%parts>;",
            "x.x: <%other<.>>>;",
            "x.x: << dot >>; x,x: << comma >>;",
            "0.x: >%%tenths>; x.x: =#,##,##0.00=;",
            "x.x: =0.#= " + PLURAL + ";"));
    set.append(draw.oneOf("", "", "Inf: endless;", "NaN: none;")).append(gap);
    set.append(draw.oneOf("0: z; 1: a; 2: b; 3: =0=;", "z; a; b; c; 7: s=%other=;", "0: =%%low=;"));
    long base = draw.oneOf(10, 12, 20);
    while (base < 2_000_000) {
      set.append(gap).append(descriptor(draw, base)).append(": ").append(body(draw)).append(";");
      base = base * draw.oneOf(2, 5, 10, 10, 60, 100) + (draw.chance(0.15) ? 1 : 0);
    }
    return set.append(gap).toString();
  }

  private static String descriptor(Draw draw, long base) {
    String number = draw.chance(0.3) ? String.format(java.util.Locale.US, "%,d", base) : String.valueOf(base);
    return number + (base < 400 ? "" : draw.oneOf("", "", "", ">", "/20", "/60", "/100"));
  }

  private static String body(Draw draw) {
    String word = draw.charOf("defghk");
    String high = draw.oneOf("<<", "<<", "<%other<", "<%%low<", "<0<", "<0.0<", "");
    String low = draw.oneOf(">>", ">>", ">>>", ">%other>", ">00>");
    return draw.oneOf(
        high + word + "[ " + low + "]",
        high + word + "[-" + low + "]s",
        high + " " + word + " " + low,
        "[" + low + " and ]" + high + word,
        high + " " + PLURAL + "[ " + low + "]",
        "' " + word + "=%other=",
        word);
  }

  private static String otherSets(Draw draw, String main) {
    String parts = "%%parts: 2: half; 3: <0< third; 3: <0< thirds; 8: <%other</8; 10: <0< tenth[s];";
    String tenths = "%%tenths: 10: <%other<</10; 100: <%other<</100; 1,000: <%other<< " + PLURAL + ";";
    return draw.oneOf("%other: 0: =#,##0=;", "%other@noparse: -x: >>-; x.x: <<_>>; 0: o=0=; 100: <0<H>>;")
        + "%%low: l0; l1; l2; 5: l=0=;"
        + (main.contains("%%parts") ? parts : "")
        + (main.contains("%%tenths") ? tenths : "")
        + draw.oneOf("", "%last: 0: =%main=;", "%duration: 0: =%main=; %last: x;");
  }
}
