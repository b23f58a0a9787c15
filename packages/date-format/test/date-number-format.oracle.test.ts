import { DateNumberFormat } from '@x/date-format';
import { replay } from '@x-tools/oracle';

replay('date-number-format', ({ calls, digits, number }) => {
  const before = new DateNumberFormat('en-US');
  before.setMinimumIntegerDigits(digits[0]);
  before.setMaximumIntegerDigits(digits[1]);
  const format = before.clone();
  for (const [setter, value] of calls) format[setter](value);
  return [
    format.isGroupingUsed(),
    format.isParseIntegerOnly(),
    format.isParseStrict(),
    format.getMinimumFractionDigits(),
    format.getMaximumFractionDigits(),
    format.format(number),
    format.parse(`${number}.5`),
    format.equals(before),
  ];
});
