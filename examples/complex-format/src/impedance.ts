import type { LocaleLike } from '@x/locale';
import { MessageFormat } from '@x/message-format';
import { ComplexFormat } from './complex-format.js';

/** A message whose argument 1 is a complex number. */
export function impedanceMessage(locale: LocaleLike): MessageFormat {
  const message = new MessageFormat('Z({0,number,integer} Hz) = {1} Ω', locale);
  message.setFormatByArgumentIndex(1, new ComplexFormat(locale));
  return message;
}
