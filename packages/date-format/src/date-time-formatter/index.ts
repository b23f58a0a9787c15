export { DateTimeFormatter } from './formatter.js';
export type { ParsedDateTime } from './parsed.js';
export { FormatStyle, ResolverStyle } from './styles.js';
