package oracle.suites;

import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import oracle.Case;
import oracle.Draw;
import oracle.Instants;
import oracle.Suite;

/**
 * Every zone in turn: its English names, and the text of {@code Date.toString()} with the instant that it stands for.
 * {@code pnpm generate:locale-tables} takes the abbreviations from the recording.
 */
public final class ZoneAbbreviationSuite implements Suite {
  private static final List<String> IDS =
      Arrays.stream(TimeZone.getAvailableIDs())
          .filter(id -> id.matches("(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
          .sorted()
          .toList();

  private int drawn;

  @Override
  public int size() {
    return IDS.size();
  }

  @Override
  public Case draw(Draw draw) throws Exception {
    String id = IDS.get(drawn++ % IDS.size());
    TimeZone zone = TimeZone.getTimeZone(id);
    ZoneRules rules = zone.toZoneId().getRules();
    boolean everSaved = rules.getTransitions().stream().anyMatch(change -> rules.isDaylightSavings(change.getInstant()));
    long millis = Instants.between(draw, 2005, 2022) / 1000 * 1000;
    SimpleDateFormat format = new SimpleDateFormat("EEE MMM dd HH:mm:ss zzz yyyy", Locale.US);
    format.setTimeZone(zone);
    String text = format.format(new Date(millis));
    // Java writes today's offset, or GMT, at every date. Where the zone had another then, the text means another instant.
    boolean isOffset = text.contains("GMT");
    return new Case()
        .with("id", id)
        .with("standard", zone.getDisplayName(false, TimeZone.SHORT, Locale.US))
        .with("daylight", everSaved ? zone.getDisplayName(true, TimeZone.SHORT, Locale.US) : "")
        .with("name", zone.getDisplayName(Locale.US))
        .with("lastSummer", lastSummer(rules))
        .with("text", text)
        .with("expect", isOffset ? format.parse(text).getTime() : millis);
  }

  /** The last year from 1970 to 2031 with daylight saving in mid-January or mid-July, or 0. */
  private static int lastSummer(ZoneRules rules) {
    for (int year = 2031; year >= 1970; year--) {
      for (int month : new int[] {1, 7}) {
        Instant instant = ZonedDateTime.of(year, month, 12, 0, 0, 0, 0, ZoneOffset.UTC).toInstant();
        if (rules.isDaylightSavings(instant)) return year;
      }
    }
    return 0;
  }
}
