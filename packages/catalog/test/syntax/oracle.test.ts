import { replay } from '@x-tools/oracle';
import { bind } from './bind.js';

replay('bean-validation', ({ pattern, keys, attributes, validatedValue }) =>
  bind('bean-validation', pattern, { keys, lenient: true })({ ...attributes, validatedValue }),
);
