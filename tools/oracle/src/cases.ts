import { readFileSync } from 'node:fs';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each suite's Java class decides its fields
export type Case = Readonly<Record<string, any>>;

/** How many draws or cases each reason accounts for. */
export type Counts = Readonly<Record<string, number>>;

export interface Recording {
  readonly jdk: string;
  readonly cases: readonly Case[];
  /** The draws to which the reference had no sound answer. They are not among the cases. */
  readonly skipped: Counts;
}

/** The first line of a file of cases says how many there are, which JDK answered, and what was skipped. */
export function readCases(file: string): Recording {
  const [header, ...cases] = readFileSync(file, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line, revive) as Case);
  if (cases.length !== header!.count) throw new Error(`${file} has ${cases.length} cases of ${header!.count}`);
  return { jdk: header!.jdk as string, cases, skipped: (header!.skipped ?? {}) as Counts };
}

function revive(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('$date' in value) return new Date(value.$date as number);
  if ('$bigint' in value) return BigInt(value.$bigint as string);
  return '$number' in value ? Number(value.$number) : value;
}
