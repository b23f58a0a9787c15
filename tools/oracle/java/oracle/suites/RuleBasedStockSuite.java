package oracle.suites;

import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.text.ParsePosition;
import java.util.List;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ICU4J's own rules, in rule sets that CLDR has not changed since: a number is written, and the text is read back. */
public final class RuleBasedStockSuite implements Suite {
  /** A locale, a kind, and rule sets. */
  private static final String[] SETS = {
    "en-US 1 %spellout-numbering %spellout-cardinal-verbose %spellout-ordinal %spellout-numbering-year",
    "en-GB 2 %digits-ordinal",
    "en-US 3 %duration %with-words",
    "mt 3 %duration %with-words",
    "de-DE 3 %duration",
    "en 4 %roman-upper %roman-lower %greek-lower %hebrew %ethiopic",
    "de-CH 1 %spellout-numbering",
    "fr-FR 1 %spellout-numbering %spellout-cardinal-feminine",
    "fr-BE 1 %spellout-numbering",
    "fr 2 %digits-ordinal %digits-ordinal-feminine",
    "es-MX 1 %spellout-numbering",
    "pt-BR 1 %spellout-numbering",
    "ru 1 %spellout-numbering %spellout-cardinal-feminine-genitive",
    "ja 1 %spellout-numbering",
    "zh-TW 1 %spellout-numbering",
    "tr 1 %spellout-numbering",
  };

  @Override
  public Case draw(Draw draw) {
    List<String> row = List.of(draw.oneOf(SETS).split(" "));
    int kind = Integer.parseInt(row.get(1));
    String ruleSet = draw.from(row.subList(2, row.size()));
    RuleBasedNumberFormat format = new RuleBasedNumberFormat(ULocale.forLanguageTag(row.get(0)), kind);
    format.setDefaultRuleSet(ruleSet);
    DisplayContext context = DisplayContext.CAPITALIZATION_NONE;
    if (kind == RuleBasedNumberFormat.SPELLOUT && draw.chance(0.2)) {
      context =
          draw.oneOf(
              DisplayContext.CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE,
              DisplayContext.CAPITALIZATION_FOR_MIDDLE_OF_SENTENCE,
              DisplayContext.CAPITALIZATION_FOR_STANDALONE);
    }
    int digits = draw.between(1, kind == RuleBasedNumberFormat.NUMBERING_SYSTEM ? 3 : 11);
    double value = draw.betweenLongs(0, (long) Math.pow(10, digits));
    // Only fractions that a double holds exactly: ICU4J takes the others apart with rounding errors.
    if (ruleSet.equals("%spellout-numbering") && draw.chance(0.3)) value /= draw.oneOf(2, 4, 8);
    if (kind <= RuleBasedNumberFormat.ORDINAL && value > 0 && draw.chance(0.15)) value = -value;

    String plain = format.format(value);
    format.setContext(context);
    ParsePosition position = new ParsePosition(0);
    double read = format.parse(plain, position).doubleValue();
    double number = value;
    return new Case()
        .with("locale", row.get(0))
        .with("kind", kind)
        .with("ruleSet", ruleSet)
        .with("context", context)
        .with("value", value)
        .with("plain", plain)
        .expect(() -> List.of(format.format(number), read, position.getIndex()));
  }
}
