/** The constants of Java's `Calendar`, which inherits them. */
export abstract class CalendarConstants {
  static readonly ERA = 0;
  static readonly YEAR = 1;
  static readonly MONTH = 2;
  static readonly WEEK_OF_YEAR = 3;
  static readonly WEEK_OF_MONTH = 4;
  static readonly DATE = 5;
  static readonly DAY_OF_MONTH = 5;
  static readonly DAY_OF_YEAR = 6;
  static readonly DAY_OF_WEEK = 7;
  static readonly DAY_OF_WEEK_IN_MONTH = 8;
  static readonly AM_PM = 9;
  static readonly HOUR = 10;
  static readonly HOUR_OF_DAY = 11;
  static readonly MINUTE = 12;
  static readonly SECOND = 13;
  static readonly MILLISECOND = 14;
  static readonly ZONE_OFFSET = 15;
  static readonly DST_OFFSET = 16;
  static readonly FIELD_COUNT = 17;

  static readonly SUNDAY = 1;
  static readonly MONDAY = 2;
  static readonly TUESDAY = 3;
  static readonly WEDNESDAY = 4;
  static readonly THURSDAY = 5;
  static readonly FRIDAY = 6;
  static readonly SATURDAY = 7;

  static readonly JANUARY = 0;
  static readonly FEBRUARY = 1;
  static readonly MARCH = 2;
  static readonly APRIL = 3;
  static readonly MAY = 4;
  static readonly JUNE = 5;
  static readonly JULY = 6;
  static readonly AUGUST = 7;
  static readonly SEPTEMBER = 8;
  static readonly OCTOBER = 9;
  static readonly NOVEMBER = 10;
  static readonly DECEMBER = 11;
  static readonly UNDECIMBER = 12;

  static readonly AM = 0;
  static readonly PM = 1;

  static readonly ALL_STYLES = 0;
  static readonly SHORT = 1;
  static readonly LONG = 2;
  static readonly SHORT_FORMAT = 1;
  static readonly LONG_FORMAT = 2;
  static readonly NARROW_FORMAT = 4;
  static readonly SHORT_STANDALONE = 0x8001;
  static readonly LONG_STANDALONE = 0x8002;
  static readonly NARROW_STANDALONE = 0x8004;
}
