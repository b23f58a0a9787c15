package oracle.suites;

import java.util.Date;
import java.util.List;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** A zone with another id or raw offset, and how it then compares with a second zone. */
public final class TimeZoneSettersSuite implements Suite {
  private static final String[] IDS =
      "UTC GMT Etc/UTC GMT+01:00 Etc/GMT-1 Europe/Berlin Europe/Paris America/Los_Angeles PST US/Pacific Asia/Kolkata Asia/Calcutta Australia/Lord_Howe"
          .split(" ");

  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    String id = draw.oneOf(IDS);
    String otherId = draw.chance(0.3) ? id : draw.oneOf(IDS);
    String newId = draw.chance(0.3) ? draw.oneOf("Mine", otherId) : null;
    Integer rawOffset = draw.chance(0.4) ? draw.oneOf(0, 3_600_000, -28_800_000, 20_700_000) : null;
    long millis = draw.betweenLongs(1_000_000_000_000L, 1_700_000_000_000L);
    TimeZone zone = TimeZone.getTimeZone(id);
    TimeZone other = TimeZone.getTimeZone(otherId);
    if (newId != null) zone.setID(newId);
    if (rawOffset != null) zone.setRawOffset(rawOffset);
    return new Case()
        .with("id", id)
        .with("otherId", otherId)
        .with("newId", newId)
        .with("rawOffset", rawOffset)
        .with("millis", millis)
        .with("wasDaylight", TimeZone.getTimeZone(id).inDaylightTime(new Date(millis)))
        .expect(
            () ->
                List.of(
                    zone.getID(),
                    zone.getRawOffset(),
                    zone.getOffset(millis),
                    zone.getDSTSavings(),
                    zone.inDaylightTime(new Date(millis)),
                    zone.observesDaylightTime(),
                    zone.hasSameRules(other),
                    zone.equals(other),
                    zone.equals(zone.clone())));
  }
}
