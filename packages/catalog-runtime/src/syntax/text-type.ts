import { wrongType } from '@x/base';
import type { MessageType } from '@x/message-format';
import type { FormatSource } from '@x/message-format/internal';
import { isList, javaText } from './java-text.js';
import { placeholderFormat } from './placeholder.js';

/** Java's text for a date names the zone in English, which takes more code and data than all the rest. */
const WITHOUT_LOCALE: Pick<FormatSource, 'formatFor'> = {
  formatFor: (name, kind) => (value) => {
    if (kind === 'date') throw wrongType(`Argument ${name}`, 'text or a number (format a date first)', value);
    return javaText(value);
  },
};

/** Serves `TEXT_TYPE`: NLS's `{0}`, a bare `%s`, and a project's own placeholder. */
export const textType: MessageType<unknown> = ({ name, style }) =>
  placeholderFormat(name, style, WITHOUT_LOCALE, (_args, value) => (isList(value) ? javaText(value) : value));
