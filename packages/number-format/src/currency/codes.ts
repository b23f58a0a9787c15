import { NUMERIC_CODES } from './codes.generated.js';
import { factOverrides } from './facts.js';

/** Every currency, withdrawn ones included. */
export function knownCodes(): string[] {
  return [...NUMERIC_CODES.match(/[A-Z]{3}/g)!, ...factOverrides.keys()];
}

/** `undefined` for a code that is no currency. */
export function numericCodeOf(code: string): number | undefined {
  if (!/^[A-Z]{3}$/.test(code)) return undefined;
  const override = factOverrides.get(code);
  if (override) return override.numericCode;
  const at = NUMERIC_CODES.indexOf(code);
  return at < 0 ? undefined : Number(NUMERIC_CODES.slice(at + 3, at + 6));
}
