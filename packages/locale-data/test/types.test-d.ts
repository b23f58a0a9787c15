import { LocaleData, type LocaleRecord, registerLocaleData } from '@x/locale';
import dates from '@x/locale-data/dates/de-AT';
import numbers from '@x/locale-data/numbers/de';
import { expectTypeOf, test } from 'vitest';

test("a module's type is a record of its domain, though it imports nothing", () => {
  expectTypeOf(numbers).toExtend<LocaleRecord<'numbers'>>();
  expectTypeOf(dates).toExtend<LocaleRecord<'dates'>>();
  expectTypeOf(dates).not.toExtend<LocaleRecord<'numbers'>>();
  registerLocaleData(numbers, dates);
  new LocaleData(numbers, dates);
});
