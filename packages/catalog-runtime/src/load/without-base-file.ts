import type { LocaleLike } from '@x/locale';
import { MissingResourceError } from '@x/resource-bundle';
import { buildMessages, type Content, type LooseMessages, type MessagesOptions } from '../messages/messages.js';

/**
 * For generated modules: the messages of a locale that no file serves. Where the English text is the key, as in Jenkins's
 * views, there is no base file and every key is missing.
 */
export function withoutBaseFile(
  { version, baseName }: Pick<Content, 'version' | 'baseName'>,
  locale: LocaleLike,
  options: MessagesOptions,
): LooseMessages {
  const messages = buildMessages({ version, baseName, messages: [] }, { ...options, locale });
  if (!options.onMissing) throw new MissingResourceError({ baseName, locale: messages.locale });
  return messages;
}
