import { sprintf } from '@x/printf';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const pieces = fc.constantFrom(...'%%%%-#+ 0,(<$.129tTbhscdoxefgaEnYZ\ud800', '%s', '%t', '%.2', '%1$');
const value = fc.oneof(fc.double(), fc.integer(), fc.bigInt(), fc.date(), fc.string(), fc.anything());

test('any pattern and arguments give a text or a coded error', () => {
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 6 }), fc.array(value, { minLength: 1 }), (pattern, args) => {
      try {
        sprintf(pattern, ...args);
      } catch (error) {
        expect(error.code, error.stack).toMatch(/^[A-Z_]+$/);
      }
    }),
  );
});

test('%.16e has the digits to give back any double', () => {
  fc.assert(
    fc.property(fc.double(), (double) => {
      expect(Number(sprintf('%.16e', double))).toBe(double);
    }),
  );
});
