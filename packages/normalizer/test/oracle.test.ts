import { replay } from '@x-tools/oracle';
import { Normalizer } from '@x/normalizer';
import { expect, test } from 'vitest';

replay('normalizer', ({ text, form }) => [
  Normalizer.normalize(text, Normalizer.Form.valueOf(form)),
  Normalizer.isNormalized(text, form),
]);

test("the forms are in Java's order", () => {
  expect(Normalizer.Form.values()).toEqual(['NFD', 'NFC', 'NFKD', 'NFKC']);
});
