package oracle.suites;

import java.lang.reflect.Field;
import java.text.AttributedCharacterIterator;
import java.text.DateFormat;
import java.text.FieldPosition;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** Where SimpleDateFormat says its fields are: by a FieldPosition of either kind, and in the character iterator. */
public final class DateFieldsSuite implements Suite {
  private static final List<String> ATTRIBUTES =
      Arrays.stream(DateFormat.Field.class.getFields()).filter(field -> field.getType() == DateFormat.Field.class).map(Field::getName).toList();

  @Override
  public int size() {
    return 200;
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    DateDraws.Setting setting = DateDraws.setting(draw);
    String pattern = DateDraws.pattern(draw, setting);
    Date date = new Date(draw.betweenLongs(0, 2_000_000_000_000L));
    int id = draw.between(0, 17);
    String name = draw.from(ATTRIBUTES);
    DateFormat.Field attribute = (DateFormat.Field) DateFormat.Field.class.getField(name).get(null);
    return setting
        .start(pattern)
        .with("date", date)
        .with("id", id)
        .with("attribute", name)
        .expect(
            () -> {
              SimpleDateFormat format = setting.format(pattern);
              return List.of(
                  locate(format, date, new FieldPosition(id)),
                  locate(format, date, new FieldPosition(attribute)),
                  attribute.getCalendarField(),
                  runs(format.formatToCharacterIterator(date)));
            });
  }

  private static List<Integer> locate(DateFormat format, Date date, FieldPosition position) {
    position.setBeginIndex(98);
    position.setEndIndex(99);
    format.format(date, new StringBuffer(), position);
    return List.of(position.getBeginIndex(), position.getEndIndex());
  }

  private static List<String> runs(AttributedCharacterIterator text) {
    List<String> runs = new ArrayList<>();
    for (; text.getIndex() < text.getEndIndex(); text.setIndex(text.getRunLimit())) {
      for (Object key : text.getAttributes().keySet()) {
        runs.add(key.toString().replaceAll(".*\\(|\\)", "") + " " + text.getIndex() + " " + text.getRunLimit());
      }
    }
    return runs;
  }
}
