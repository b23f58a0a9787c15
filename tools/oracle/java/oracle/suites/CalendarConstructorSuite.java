package oracle.suites;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Which fields the constructor with a date and time sets, and how they meet time fields that are set afterwards. */
public final class CalendarConstructorSuite implements Suite {
  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    List<Integer> values =
        List.of(draw.between(1990, 2030), draw.between(0, 12), draw.between(1, 29), draw.between(-1, 25), draw.between(0, 60), draw.between(0, 59));
    GregorianCalendar calendar =
        new GregorianCalendar(values.get(0), values.get(1), values.get(2), values.get(3), values.get(4), values.get(5));
    calendar.setTimeZone(TimeZone.getTimeZone("UTC"));
    boolean lenient = draw.chance(0.7);
    calendar.setLenient(lenient);
    List<List<Integer>> sets = new ArrayList<>();
    for (int count = draw.between(0, 2); count > 0; count--) {
      int field = draw.between(Calendar.AM_PM, Calendar.MILLISECOND);
      sets.add(List.of(field, draw.between(0, field == Calendar.AM_PM ? 1 : 13)));
    }
    sets.forEach(set -> calendar.set(set.get(0), set.get(1)));
    StringBuilder isSet = new StringBuilder();
    for (int field = 0; field < Calendar.FIELD_COUNT; field++) isSet.append(calendar.isSet(field) ? 1 : 0);
    return new Case()
        .with("values", values)
        .with("lenient", lenient)
        .with("sets", sets)
        .expect(() -> List.of(isSet.toString(), Case.attempt(calendar::getTimeInMillis)));
  }
}
