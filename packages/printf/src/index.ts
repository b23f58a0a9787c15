export { type Formattable, FormattableFlags } from './formattable.js';
export { Formatter, type FormatterOptions } from './formatter.js';
export { sprintf } from './sprintf.js';
