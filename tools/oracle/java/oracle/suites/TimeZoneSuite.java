package oracle.suites;

import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
import oracle.Suite;

/** Offsets on both sides of a change, wall times in gaps and overlaps, ids and names. */
public final class TimeZoneSuite implements Suite {
  /** Zones with changes that last days or weeks, or that are not an hour, each with years that have them. */
  private static final Object[][] EVENTFUL = {
    {"Africa/Casablanca", 2008, 2018},
    {"Africa/Cairo", 2010, 2010},
    {"Australia/Lord_Howe", 1981, 2030},
    {"Pacific/Apia", 2010, 2012},
    {"America/Recife", 2000, 2000},
    {"Antarctica/Troll", 2005, 2030},
    {"Europe/Moscow", 2010, 2014},
  };

  private static final String[] OTHER_IDS = {
    "PST", "CST", "JST", "IST", "ECT", "AET", "BET", "NST", "GMT", "Etc/GMT+5", "US/Pacific", "GMT-8", "GMT+530",
    "GMT-0", "GMT+23:59", "GMT-0330"
  };

  @Override
  public int size() {
    return 500;
  }

  @Override
  public Case draw(Draw draw) {
    String id = draw.chance(0.7) ? draw.from(Instants.ZONES) : draw.oneOf(OTHER_IDS);
    long millis = Instants.between(draw, 1850, 2100);
    if (draw.chance(0.5)) {
      Object[] eventful = draw.from(List.of(EVENTFUL));
      id = (String) eventful[0];
      millis = Instants.between(draw, (int) eventful[1], (int) eventful[2]);
    }
    if (!id.startsWith("GMT") && draw.chance(0.7)) {
      millis = Instants.nextChange(id, millis);
      millis = draw.oneOf(millis - 1, millis, Instants.near(draw, millis, 3 * Instants.HOUR));
    }
    TimeZone zone = TimeZone.getTimeZone(id);
    long wall = Instants.near(draw, millis + zone.getOffset(millis), Instants.HOUR);
    GregorianCalendar calendar = new GregorianCalendar(zone);
    calendar.clear();
    calendar.set(1970, 0, 1 + (int) Math.floorDiv(wall, Instants.DAY));
    calendar.set(GregorianCalendar.MILLISECOND, (int) Math.floorMod(wall, Instants.DAY));
    boolean daylight = zone.inDaylightTime(new Date(millis));
    boolean named = id.matches("GMT.*|UTC|PST|JST|Europe/(Berlin|London)|America/(New_York|Los_Angeles)");
    return new Case()
        .with("id", id)
        .with("millis", millis)
        .with("wall", wall)
        .with("named", named)
        .with(
            "expect",
            List.of(
                zone.getID(),
                zone.getOffset(millis),
                calendar.getTimeInMillis(),
                zone.getRawOffset(),
                zone.getDSTSavings(),
                zone.useDaylightTime(),
                daylight,
                named ? zone.getDisplayName(Locale.GERMANY) : "",
                named ? zone.getDisplayName(zone.useDaylightTime(), TimeZone.LONG, Locale.US) : "",
                named ? zone.getDisplayName(zone.useDaylightTime(), TimeZone.SHORT, Locale.US) : ""));
  }
}
