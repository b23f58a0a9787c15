import type { Field } from './model.js';
import type { Found } from './reading.js';
import type { ResolverStyle } from './styles.js';

const MAX_YEAR = 999_999_999;

const RANGES: Readonly<Record<Field, readonly [number, number]>> = {
  era: [0, 1],
  yearOfEra: [1, MAX_YEAR + 1],
  year: [-MAX_YEAR, MAX_YEAR],
  quarter: [1, 4],
  month: [1, 12],
  day: [1, 31],
  dayOfYear: [1, 366],
  dayOfWeek: [1, 7],
  weekdayInMonth: [1, 5],
  modifiedJulianDay: [-365_243_178_575, 365_241_821_058],
  yearOfWeek: [-MAX_YEAR, MAX_YEAR],
  weekOfYear: [1, 53],
  localYearOfWeek: [-MAX_YEAR, MAX_YEAR],
  localWeekOfYear: [1, 53],
  localWeekOfMonth: [0, 6],
  localDayOfWeek: [1, 7],
  amPm: [0, 1],
  hour: [0, 23],
  clockHour: [1, 24],
  hourOfAmPm: [0, 11],
  clockHourOfAmPm: [1, 12],
  minute: [0, 59],
  second: [0, 59],
  nanoOfSecond: [0, 999_999_999],
  milliOfDay: [0, 86_399_999],
  nanoOfDay: [0, 86_399_999_999_999],
};

/** Fields that name no date or time. The formatter turns it into a ParseError. */
export class Unresolvable extends Error {
  readonly code: string;

  constructor(code: string, reason: string) {
    super(reason);
    this.code = code;
  }
}

/** The fields that were read. Resolving takes them out as it combines them. */
export class Pool {
  readonly fields: Found['fields'];
  readonly strict: boolean;
  readonly lenient: boolean;

  constructor(fields: Found['fields'], style: ResolverStyle) {
    this.fields = fields;
    this.strict = style === 'STRICT';
    this.lenient = style === 'LENIENT';
  }

  has(...fields: Field[]): boolean {
    return fields.every((field) => this.fields.has(field));
  }

  /** Takes a field out, and checks its range unless it may overflow. An absent field is 0. */
  take(field: Field, mayOverflow: boolean = this.lenient): number {
    const value = this.fields.get(field);
    this.fields.delete(field);
    if (value !== undefined && !mayOverflow) checkRange(field, value);
    return value ?? 0;
  }

  /** Adds a field that follows from others. */
  put(field: Field, value: number): void {
    checkAgrees(field, this.fields.get(field), value);
    this.fields.set(field, value);
  }
}

export function checkRange(field: Field, value: number, [min, max]: readonly [number, number] = RANGES[field]): void {
  if (value < min || value > max) {
    throw new Unresolvable('INVALID_FIELD', `Expected ${field} from ${min} to ${max}, found ${value}`);
  }
}

export function checkAgrees(field: string, found: number | undefined, implied: number): void {
  if (found !== undefined && found !== implied) {
    throw new Unresolvable('CONFLICTING_FIELDS', `Found ${field} ${found}, but the other fields make it ${implied}`);
  }
}
