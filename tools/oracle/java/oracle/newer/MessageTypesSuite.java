package oracle.newer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.MessageFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import oracle.Case;
import oracle.Draw;
import oracle.Suite;

/** The types that JDK 23 added: a list, a compact number, or a ZonedDateTime given as its instant and zone. */
public final class MessageTypesSuite implements Suite {
  @Override
  public int size() {
    return 300;
  }

  @Override
  public Case draw(Draw draw) {
    Locale locale = draw.oneOf(Locale.US, Locale.GERMANY);
    Case drawn = new Case().with("locale", locale);
    String type;
    Object value;
    switch (draw.between(0, 3)) {
      case 0:
        List<Object> items = new ArrayList<>();
        for (int count = draw.between(1, 5); count > 0; count--) items.add(draw.oneOf("a", "{0}", "it's", 1234, null));
        type = "list" + draw.oneOf("", ",", ",or", ", Unit ", ",full");
        drawn.with("value", value = items);
        break;
      case 1:
        type = "number," + draw.oneOf("compact_short", "compact_long", " COMPACT_SHORT ");
        long amount = draw.between(-9999, 9999) * (long) Math.pow(10, draw.between(0, 9));
        drawn.with("value", value = amount);
        // What 999.7 million is rounded to, which the JDK writes with the right unit.
        Object[] rounded = {new BigDecimal(amount).round(new MathContext(3)).longValue()};
        drawn.with("rounded", new MessageFormat("<{0," + type + "}>", locale).format(rounded));
        break;
      default:
        long millis = draw.betweenLongs(0, 2_000_000_000_000L);
        String zone = draw.oneOf("UTC", "Europe/Berlin", "America/New_York");
        type = draw.chance(0.5) ? formatterType(draw) : fixedType(draw);
        value = Instant.ofEpochMilli(millis).atZone(ZoneId.of(zone));
        drawn.with("millis", millis).with("zone", zone);
        // The JDK reads a dtf_ pattern in the default locale rather than the message's.
        Locale.setDefault(locale);
    }
    String pattern = "<{0," + type + "}>";
    Object[] args = {value};
    return drawn.with("pattern", pattern).expect(() -> new MessageFormat(pattern, locale).format(args));
  }

  private static String formatterType(Draw draw) {
    return draw.oneOf("dtf_date", "dtf_time", "DTF_datetime")
        + draw.oneOf("", ",short", ", Medium", ",uuuu-MM-dd'T'HH:mm VV", ",EEEE d MMMM", ",bad");
  }

  private static String fixedType(Draw draw) {
    return draw.oneOf(
            "BASIC_ISO_DATE", "RFC_1123_DATE_TIME", "iso_date", "ISO_TIME", "ISO_DATE_TIME", "ISO_LOCAL_DATE",
            "ISO_LOCAL_TIME", "ISO_LOCAL_DATE_TIME", "ISO_OFFSET_DATE", "ISO_OFFSET_TIME", "ISO_OFFSET_DATE_TIME",
            "ISO_ZONED_DATE_TIME", "ISO_ORDINAL_DATE", "ISO_WEEK_DATE", "ISO_INSTANT", "ISO_WEEK")
        + draw.oneOf("", "", ",ignored");
  }
}
