import { describe, expect, it } from 'vitest';
import { listCallables } from '../src/callables.js';
import { type Kind, optional } from './kinds.js';
import type { Row } from './row.js';

// Each file in rows/ exports arrays of rows, and nothing else.
const ROWS: Row[] = Object.values(import.meta.glob('./rows/*.ts', { eager: true })).flatMap((file) =>
  Object.values(file).flat(),
);

interface Slot {
  /** `pattern`, or `options.locale`. */
  readonly path: string;
  readonly kind: Kind;
  /** Good arguments, with `value` in this slot. */
  readonly argsWith: (value: unknown) => unknown[];
}

function slotsOf({ parameters }: Row): Slot[] {
  const kinds = Object.values(parameters);
  return Object.entries(parameters).flatMap(([path, kind], place) => {
    const argsWith = (value: unknown) => kinds.map(({ good }, index) => (index === place ? value : good()));
    const members = Object.entries(kind.members ?? {}).map(([key, member]) => ({
      path: `${path}.${key}`,
      kind: optional(member),
      argsWith: (value: unknown) => argsWith({ ...(kind.good() as object), [key]: value }),
    }));
    return [{ path, kind, argsWith }, ...members];
  });
}

/** What is wrong with the way in which `call` refuses a value, if anything. */
async function faultOf(call: () => unknown, { path, kind }: Slot): Promise<string | undefined> {
  try {
    await call();
    return 'is accepted';
  } catch (error) {
    const { code, message } = error as { code?: unknown; message: string };
    // Node's own codes begin with ERR_.
    if (typeof code !== 'string' || code.startsWith('ERR_')) return `has no code: ${message}`;
    if (!(error instanceof TypeError || error instanceof RangeError)) return `is a ${String(error)}`;
    const names = [path.split('.').at(-1), kind.alias ?? []].flat().join('|');
    return RegExp(`\\b(${names})\\b.* must `).test(message) ? undefined : `is not named: ${message}`;
  }
}

describe('a bad argument gets a coded TypeError or RangeError that names it', () => {
  it.each(ROWS)('$name', async (row) => {
    const faults: string[] = [];
    for (const slot of slotsOf(row)) {
      await row.call(slot.argsWith(slot.kind.good()));
      for (const [sort, value] of Object.entries(slot.kind.bad)) {
        const fault = await faultOf(() => row.call(slot.argsWith(value)), slot);
        if (fault) faults.push(`${slot.path}: ${sort} ${fault}`);
      }
    }
    expect(faults.length, faults.join('\n') + '\n').toBe(0);
  });
});

describe('a number at an extreme is taken, or gets a coded error', () => {
  it.each(ROWS)('$name', async (row) => {
    for (const slot of slotsOf(row).filter(({ kind }) => typeof kind.good() === 'number')) {
      for (const value of [-1, -0, 2 ** 31 - 1, -(2 ** 31), 2 ** 53, Number.MAX_VALUE, Infinity, -Infinity]) {
        const fault = await faultOf(() => row.call(slot.argsWith(value)), slot);
        expect(fault ?? '', `${slot.path}: ${value}`).not.toMatch(/^has no code/);
      }
    }
  });
});

it('has a row for every parameter and option in the API reports', () => {
  const swept = new Set(ROWS.flatMap((row) => slotsOf(row).map(({ path }) => `${row.name} ${path}`)));
  const declared = [...listCallables()].flatMap(([name, paths]) => [...paths].map((path) => `${name} ${path}`));
  expect(declared.length).toBeGreaterThan(500);
  const missing = declared.filter((slot) => !swept.has(slot));
  expect(missing.length, missing.join(', ')).toBe(0);
});
