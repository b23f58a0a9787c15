package oracle.suites;

import java.text.SimpleDateFormat;
import java.util.Date;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** SimpleDateFormat.format, with some patterns that are damaged. */
public final class DateWriteSuite implements Suite {
  @Override
  public int size() {
    return 700;
  }

  @Override
  public Case draw(Draw draw) {
    DateDraws.Setting setting = DateDraws.setting(draw);
    String whole = DateDraws.pattern(draw, setting);
    boolean damaged = setting.hasZoneNames() && draw.chance(0.3);
    String pattern = damaged ? draw.damage(whole, "''XbTé{") : draw.chance(0.001) ? "y".repeat(400) : whole;
    long millis = DateDraws.millis(draw, setting);
    int day = Integer.parseInt(new SimpleDateFormat("D").format(new Date(millis)));
    if (DateDraws.isWeekYearBc(pattern, millis) && (day < 8 || day > 358)) return Case.skipped(DateDraws.WEEK_YEAR_BC);
    return setting.start(pattern).with("millis", millis).expect(() -> setting.format(pattern).format(new Date(millis)));
  }
}
