import type { MessageType } from '@x/message-format';
import { type Complex, createComplexFormatter } from './formatter.js';

/** `{0,complex}`, or `{0,complex,0.00}` with a pattern for both numbers. A bad pattern is shown at its place in the message. */
export const complexType: MessageType<Complex> = ({ style, locale, data }) =>
  createComplexFormatter({ pattern: style || undefined, locale, data });
