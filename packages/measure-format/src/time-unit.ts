import { checkValue, type EnumMethods, enumOf } from '@x/base';
import type { Numeric } from '@x/number-format';
import { Measure } from './measure.js';
import { checkUnit, MeasureUnit } from './unit/unit.js';

/** ICU4J's `TimeUnit`: the units of a `TimeUnitFormat`. Each is the `MeasureUnit` of its name. */
export const TimeUnit: Readonly<Record<TimeUnitName, MeasureUnit>> & EnumMethods<MeasureUnit> = /* @__PURE__ */ enumOf({
  SECOND: /* @__PURE__ */ MeasureUnit.forIdentifier('second'),
  MINUTE: /* @__PURE__ */ MeasureUnit.forIdentifier('minute'),
  HOUR: /* @__PURE__ */ MeasureUnit.forIdentifier('hour'),
  DAY: /* @__PURE__ */ MeasureUnit.forIdentifier('day'),
  WEEK: /* @__PURE__ */ MeasureUnit.forIdentifier('week'),
  MONTH: /* @__PURE__ */ MeasureUnit.forIdentifier('month'),
  YEAR: /* @__PURE__ */ MeasureUnit.forIdentifier('year'),
});
export type TimeUnit = MeasureUnit;

type TimeUnitName = 'SECOND' | 'MINUTE' | 'HOUR' | 'DAY' | 'WEEK' | 'MONTH' | 'YEAR';

/** An amount of a `TimeUnit`: `new TimeUnitAmount(3, TimeUnit.HOUR)`. */
export class TimeUnitAmount extends Measure {
  constructor(number: Numeric, unit: TimeUnit) {
    checkUnit('unit', unit);
    checkValue(TimeUnit.values().includes(unit), 'unit', 'a TimeUnit', unit.getIdentifier());
    super(number, unit);
  }

  getTimeUnit(): TimeUnit {
    return this.getUnit();
  }
}
