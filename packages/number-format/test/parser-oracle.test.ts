import { replay } from '@x-tools/oracle';
import { createNumberParser } from '@x/number-format';

replay('number-typed', ({ locale, style, currency, text }) => createNumberParser({ locale, style, currency })(text));
