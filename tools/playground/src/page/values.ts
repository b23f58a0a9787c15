// The notation of the Values field, which holds one value a line.

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** A line of the Values field that cannot be read. */
export class ValueError extends Error {
  constructor(line: string, expected: string) {
    super(`Expected ${expected}, found “${line}”`);
  }
}

export function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

/** A double, or the digits themselves where a double would lose some. */
export function readNumber(line: string): number | string {
  if (/^(-?Infinity|NaN)$/.test(line)) return Number(line);
  if (!DECIMAL.test(line)) throw new ValueError(line, 'a number such as -1234.5');
  return line.replace(/\D/g, '').length > 17 ? line : Number(line);
}

/** A time without an offset is in UTC, so that a link shows the same everywhere. */
export function readDate(line: string): Date {
  const match = ISO_DATE.exec(line);
  const date = new Date(match?.[1] && !match[4] ? `${line}Z` : line);
  // Date would roll 31 April over into May.
  const day = line.slice(0, 10);
  if (!match || Number.isNaN(date.getTime()) || !new Date(day).toISOString().startsWith(day)) {
    throw new ValueError(line, 'a date such as 2025-04-30T14:05:00Z');
  }
  return date;
}

/** A number, a date, or JSON for a list or a quoted text. Anything else is text. */
export function readArgument(line: string): unknown {
  if (DECIMAL.test(line)) return /^-?\d{16,}$/.test(line) ? BigInt(line) : Number(line);
  if (ISO_DATE.test(line)) return readDate(line);
  if (!/^["[]/.test(line)) return line;
  try {
    return JSON.parse(line);
  } catch {
    throw new ValueError(line, 'JSON such as "7" or ["a", "b"]');
  }
}

export function readNamedArgument(line: string): [name: string, value: unknown] {
  const equals = line.indexOf('=');
  if (equals < 1) throw new ValueError(line, 'name = value');
  return [line.slice(0, equals).trim(), readArgument(line.slice(equals + 1).trim())];
}

/** A parsed value, in the same notation. */
export function printValue(value: unknown): string {
  if (value instanceof Date) return value.toISOString().replace('.000Z', 'Z').replace('T00:00:00Z', '');
  if (Array.isArray(value)) return `[${Array.from(value, printValue).join(', ')}]`;
  if (value instanceof Map) return [...value].map(([name, each]) => `${name} = ${printValue(each)}`).join(', ');
  if (typeof value === 'object' && value) return printValue(new Map(Object.entries(value)));
  return typeof value === 'number' || typeof value === 'bigint' ? `${value}` : JSON.stringify(value ?? null);
}
