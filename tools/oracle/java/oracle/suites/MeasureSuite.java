package oracle.suites;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.text.MeasureFormat.FormatWidth;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.CurrencyAmount;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import java.text.FieldPosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ICU4J's MeasureFormat, on units and locales whose names are the same in its CLDR and in ours. */
public final class MeasureSuite implements Suite {
  private static final String[] COMMON = "meter kilometer kilogram gram celsius liter".split(" ");
  private static final String[] ENGLISH =
      ("foot inch mile pound acre hour minute second day byte watt volt hectopascal square-meter cubic-meter "
              + "mile-per-hour newton-meter liter-per-100-kilometer year-person")
          .split(" ");
  private static final String[] COMPOSED =
      ("kibibyte square-second cubic-kilowatt per-second gram-per-square-meter kilogram-meter meter-meter "
              + "kilogram-meter-per-square-second millivolt second-per-acre decigram")
          .split(" ");
  private static final String[] CLOCK = {"hour", "minute", "second"};

  @Override
  public int size() {
    return 700;
  }

  @Override
  public Case draw(Draw draw) {
    Locale locale = Locale.forLanguageTag(draw.oneOf("en-US", "en-US", "en-US", "de-DE", "fr-FR", "ru", "ja", "pl"));
    FormatWidth width = draw.oneOf(FormatWidth.WIDE, FormatWidth.SHORT, FormatWidth.NARROW, FormatWidth.NUMERIC);
    String pattern = draw.chance(0.15) ? draw.oneOf("0.0", "#,##0.00", "000") : null;
    MeasureFormat format =
        pattern == null
            ? MeasureFormat.getInstance(locale, width)
            : MeasureFormat.getInstance(locale, width, new DecimalFormat(pattern, new DecimalFormatSymbols(locale)));
    Case drawn = new Case().with("locale", locale).with("width", width).with("pattern", pattern);
    boolean english = locale.equals(Locale.US);
    String[] units = english && draw.chance(0.7) ? ENGLISH : COMMON;
    double number = number(draw, pattern == null);

    switch (draw.between(0, 9)) {
      case 0:
        String unit = draw.oneOf(units);
        return drawn.with("name", unit).expect(() -> format.getUnitDisplayName(MeasureUnit.forIdentifier(unit)));
      case 1:
        Measure measure = new Measure(number, MeasureUnit.forIdentifier(draw.oneOf(COMMON)));
        MeasureUnit per = MeasureUnit.forIdentifier(draw.oneOf("second", "hour", "liter", "square-meter"));
        return describe(drawn, List.of(measure))
            .with("per", per.getIdentifier())
            .expect(() -> format.formatMeasurePerUnit(measure, per, new StringBuilder(), new FieldPosition(0)).toString());
      case 2:
        CurrencyAmount amount = new CurrencyAmount(number, Currency.getInstance(draw.oneOf("USD", "EUR", "JPY", "CHF", "BHD")));
        MeasureFormat money = MeasureFormat.getCurrencyFormat(locale);
        return drawn
            .with("amount", List.of(number, amount.getCurrency().getCurrencyCode()))
            .expect(() -> List.of(format.format(amount), money.format(amount), money.parseObject(money.format(amount)).toString().split(" ")[1]));
      case 3:
        return measures(draw, drawn, format, pattern == null, List.of(draw.oneOf(COMPOSED)));
      default:
        List<String> identifiers = new ArrayList<>();
        if (width == FormatWidth.NUMERIC) {
          for (String field : CLOCK) if (draw.chance(0.8)) identifiers.add(draw.chance(0.95) ? field : draw.oneOf(CLOCK));
        } else {
          for (int count = draw.between(0, 4); count > 0; count--) identifiers.add(draw.oneOf(units));
        }
        return measures(draw, drawn, format, pattern == null, identifiers);
    }
  }

  /** The text, and where the first integer lies in it. ICU4J tells no place in a clock-like duration. */
  private static Case measures(Draw draw, Case drawn, MeasureFormat format, boolean ties, List<String> identifiers) {
    List<Measure> measures = new ArrayList<>();
    for (String identifier : identifiers) measures.add(new Measure(number(draw, ties), MeasureUnit.forIdentifier(identifier)));
    FieldPosition position = new FieldPosition(NumberFormat.Field.INTEGER);
    String text = format.formatMeasures(new StringBuilder(), position, measures.toArray(new Measure[0])).toString();
    return describe(drawn, measures)
        .expect(() -> format.getWidth() == FormatWidth.NUMERIC ? text : List.of(text, position.getBeginIndex(), position.getEndIndex()));
  }

  private static Case describe(Case drawn, List<Measure> measures) {
    return drawn.with("measures", measures.stream().map(m -> List.of(m.getNumber(), m.getUnit().getIdentifier())).toList());
  }

  /** A caller's format rounds as Java does and not as ICU does, so it gets no ties. */
  private static double number(Draw draw, boolean ties) {
    double tie = ties ? draw.between(1, 99_999) / 10_000.0 : 1.26;
    double whole = draw.between(0, draw.oneOf(3, 30, 20_000, 2_000_000));
    return draw.oneOf(1.0, whole, whole, whole, whole + 0.137, tie, -1.0 - whole, 0.99999, 59.99999);
  }
}
