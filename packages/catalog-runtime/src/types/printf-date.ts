import { resolveZone } from '@x/date-format/internal';
import { resolveTag } from '@x/locale';
import type { MessageType } from '@x/message-format';
import { convertDateTime } from '@x/printf/internal';
import { specifierFormat } from './printf.js';

/** Serves `PRINTF_DATE_TYPE`, from the module's records or the host's data. */
export const printfDateType: MessageType<unknown> = (context) => {
  const { locale, timeZone } = context;
  const zone = timeZone === undefined ? undefined : resolveZone(timeZone);
  return specifierFormat(context, resolveTag(locale), zone, convertDateTime);
};
