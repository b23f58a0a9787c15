import { availableLocales } from '@x/locale';
import { expect, test } from 'vitest';
import * as committedZones from '../../../packages/date-format/src/locale-data/zones/reference.generated.js';
import * as committed from '../../../packages/locale/src/generated/cldr.js';
import { computeTables, listCldrLocales } from '../src/tables.js';
import { computeZoneTables } from '../src/zone-tables.js';

test('the committed tables are what CLDR gives', () => {
  expect({ ...committed }).toEqual(computeTables());
  expect({ ...committedZones }).toEqual(computeZoneTables());
});

test('every CLDR locale without a variant that the host has data of its own for is available', () => {
  const hasOwnData = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag;
  const available = new Set(availableLocales().map((locale) => locale.toLanguageTag()));
  expect(listCldrLocales().filter((tag) => !/-\w{5}/.test(tag) && hasOwnData(tag) && !available.has(tag))).toEqual([]);
});
