import type { LocaleLike } from '@x/locale';
import { compileMessage, MessageFormat } from '@x/message-format';
import { ComplexFormat } from './complex-format.js';
import { complexType } from './complex-type.js';
import type { Complex } from './formatter.js';

/** The type in a message function, which infers that its argument is a `Complex`. */
export function rootMessage(locale: LocaleLike): (args: [Complex]) => string {
  return compileMessage('z = {0,complex,0.00}', { locale, types: { complex: complexType } });
}

/** The class in a MessageFormat, whose argument 1 is a complex number. */
export function impedanceMessage(locale: LocaleLike): MessageFormat {
  const message = new MessageFormat('Z({0,number,integer} Hz) = {1} Ω', locale);
  message.setFormatByArgumentIndex(1, new ComplexFormat(locale));
  return message;
}
