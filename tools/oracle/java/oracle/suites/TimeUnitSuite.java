package oracle.suites;

import com.ibm.icu.text.TimeUnitFormat;
import com.ibm.icu.util.TimeUnit;
import com.ibm.icu.util.TimeUnitAmount;
import com.ibm.icu.util.ULocale;
import java.text.ParsePosition;
import java.util.List;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** ICU4J's TimeUnitFormat: a text, and what a format of either style reads from the start of a longer one. */
@SuppressWarnings("deprecation")
public final class TimeUnitSuite implements Suite {
  @Override
  public int size() {
    return 200;
  }

  @Override
  public Case draw(Draw draw) {
    String locale = draw.oneOf("en-US", "de-DE", "ru-RU", "ja-JP", "ar-EG", "cs-CZ");
    int style = draw.between(0, 1);
    TimeUnit unit = draw.oneOf(TimeUnit.values());
    double number = draw.oneOf(draw.between(0, 3), draw.between(-5, 120), draw.between(0, 999_999) / 100.0).doubleValue();
    String tail = draw.oneOf("", " ago", ".");
    ULocale where = ULocale.forLanguageTag(locale);
    return new Case()
        .with("locale", locale).with("style", style).with("unit", unit.getSubtype()).with("number", number).with("tail", tail)
        .expect(
            () -> {
              String text = new TimeUnitFormat(where, style).format(new TimeUnitAmount(number, unit));
              ParsePosition position = new ParsePosition(0);
              TimeUnitAmount read = new TimeUnitFormat(where).parseObject(text + tail, position);
              return List.of(text, read.getNumber().doubleValue(), read.getTimeUnit().getSubtype(), position.getIndex());
            });
  }
}
