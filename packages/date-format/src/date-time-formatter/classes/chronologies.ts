// Each is a class of its own, so that a bundle has only those that it names.
import { checkConstant, hashString } from '@x/base';
import { hostTag, type LocaleLike, resolveTag } from '@x/locale';
import { BUDDHIST } from '../../arithmetic/calendars/buddhist.js';
import { JAPANESE } from '../../arithmetic/calendars/japanese.js';
import { MINGUO } from '../../arithmetic/calendars/minguo.js';
import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import { FIRST_LISTED_YEAR, LAST_LISTED_YEAR, UMM_AL_QURA } from '../../arithmetic/calendars/umm-al-qura.js';
import { readCalendar } from '../../locale-data/calendars/read-calendar.js';
import { skeletonInCalendar } from '../../patterns/skeleton/in-calendar.js';
import { type ChronologyRules, type CldrWords, ISO } from '../model/chronology.js';
import { TextStyle } from '../model/styles.js';

/** java.time's `Chronology`, for `DateTimeFormatter.withChronology`. Each subclass has its one `INSTANCE`. */
export abstract class Chronology {
  /** @internal */
  readonly rules: ChronologyRules;

  /** @internal */
  protected constructor(rules: ChronologyRules) {
    this.rules = rules;
  }

  get [Symbol.toStringTag](): string {
    return 'Chronology';
  }

  /** `ISO`, `Minguo`, `Hijrah-umalqura`, `Japanese` or `ThaiBuddhist`. */
  getId(): string {
    return this.rules.id;
  }

  /** The value of a locale's `ca` keyword, such as `roc`. */
  getCalendarType(): string {
    return this.rules.calendar.id;
  }

  /** As in Java, it is the same in every style. */
  getDisplayName(style: TextStyle, locale: LocaleLike): string {
    checkConstant('style', style, TextStyle);
    return chronologyName(this.rules, resolveTag(locale));
  }

  equals(other: unknown): boolean {
    return other === this;
  }

  hashCode(): number {
    return hashString(this.getId());
  }

  toString(): string {
    return this.getId();
  }
}

/** The host's name for a calendar. Java calls the ISO calendar by its id in every language. */
export function chronologyName(chronology: ChronologyRules, tag: string): string {
  if (chronology === ISO) return ISO.id;
  return new Intl.DisplayNames(hostTag(tag) ?? 'en', { type: 'calendar' }).of(chronology.calendar.id) ?? chronology.id;
}

function cldrWordsOf(calendar: CalendarSystem): CldrWords {
  return {
    dataOf: (tag, data) => readCalendar(tag, calendar, data),
    patternOf: (skeleton, tag, data) => skeletonInCalendar(skeleton, tag, calendar, data),
  };
}

/** ISO 8601: Gregorian for all time. */
export class IsoChronology extends Chronology {
  static readonly INSTANCE: IsoChronology = new IsoChronology();

  private constructor() {
    super(ISO);
  }
}

/** Thailand's calendar: ISO's months and days, and 543 more years. */
export class ThaiBuddhistChronology extends Chronology {
  static readonly INSTANCE: ThaiBuddhistChronology = new ThaiBuddhistChronology();

  private constructor() {
    super({ id: 'ThaiBuddhist', calendar: BUDDHIST });
  }
}

/** The Japanese imperial calendar, from 1873, when Japan took up the Gregorian months. */
export class JapaneseChronology extends Chronology {
  static readonly INSTANCE: JapaneseChronology = new JapaneseChronology();

  private constructor() {
    super({ id: 'Japanese', calendar: JAPANESE, years: [1873, Infinity] });
  }
}

/** Taiwan's calendar: ISO's months and days, and 1912 as the year 1. */
export class MinguoChronology extends Chronology {
  static readonly INSTANCE: MinguoChronology = new MinguoChronology();

  private constructor() {
    super({ id: 'Minguo', calendar: MINGUO, cldr: cldrWordsOf(MINGUO) });
  }
}

/** Saudi Arabia's Umm al-Qura calendar, for its years 1300 to 1600: from 12 November 1882 to 25 November 2174. */
export class HijrahChronology extends Chronology {
  static readonly INSTANCE: HijrahChronology = new HijrahChronology();

  private constructor() {
    const years = [FIRST_LISTED_YEAR, LAST_LISTED_YEAR] as const;
    super({ id: 'Hijrah-umalqura', calendar: UMM_AL_QURA, years, cldr: cldrWordsOf(UMM_AL_QURA) });
  }
}
