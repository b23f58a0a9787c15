export { FormattableFlags } from './formattable-flags.js';
export { type Formattable, Formatter, type FormatterOptions } from './formatter.js';
export { sprintf } from './sprintf.js';
