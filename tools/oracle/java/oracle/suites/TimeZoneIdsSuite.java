package oracle.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.TimeZone;
import java.time.ZoneId;
import java.util.TreeSet;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
import oracle.Suite;

/** The order in which getAvailableIDs lists some ids. */
public final class TimeZoneIdsSuite implements Suite {
  @Override
  public int size() {
    return 40;
  }

  @Override
  public Case draw(Draw draw) {
    List<String> known = new ArrayList<>(new TreeSet<>(ZoneId.SHORT_IDS.keySet()));
    known.addAll(Instants.ZONES);
    known.addAll(List.of("Africa/Abidjan", "GMT", "Etc/GMT+5", "Etc/GMT-10", "Etc/UTC", "America/Port-au-Prince", "America/Port_of_Spain"));
    List<String> ids = List.of(draw.repeat(6, 12, () -> draw.from(known) + " ").split(" "));
    return new Case().with("ids", ids).expect(() -> List.of(TimeZone.getAvailableIDs()).stream().filter(ids::contains).toList());
  }
}
