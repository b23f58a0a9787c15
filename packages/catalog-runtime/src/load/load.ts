import { checkOptions, checkType } from '@x/base';
import type { LocaleLike } from '@x/locale';
import { languageTagOf } from '@x/locale/internal';
import type { MessageOptions } from '@x/message-format';
import { MissingResourceError } from '@x/resource-bundle';
import {
  buildMessages,
  checkVersion,
  type LooseMessages,
  type MessagesOptions,
  VERSIONS,
} from '../messages/messages.js';
import { chooseForLocale, chooseForPreferences, type Offer, type Offering } from './offers.js';

export interface LoadOptions extends Omit<MessageOptions, 'locale'> {
  /** Tried before the base file when the locale has no file of its own. */
  readonly fallbackLocale?: LocaleLike | undefined;
  readonly onMissing?: MessagesOptions['onMissing'];
}

/** One locale, which follows Java's chain, or a user's preferences in their order, as in `navigator.languages`. */
export type LocaleRequest = LocaleLike | readonly LocaleLike[];

/** A locale on offer, and the way to its module. */
export interface CompiledOffer extends Offer {
  readonly module: () => Promise<{ default(options: MessagesOptions): LooseMessages }>;
}

/** What the index module of a bundle holds from version 2 on. */
export interface CompiledIndex extends Offering<CompiledOffer> {
  readonly version: number;
  readonly baseName: string;
}

/** For generated modules. Imports the one module that suits the request best, as it holds its fallbacks already. */
export async function loadCatalog(
  index: CompiledIndex,
  locale: LocaleRequest = languageTagOf(undefined),
  options: LoadOptions = {},
): Promise<LooseMessages> {
  checkVersion('index', index, VERSIONS);
  checkOptions(options);
  const choice = isList(locale)
    ? chooseForPreferences(index, locale, options.fallbackLocale)
    : chooseForLocale(index, locale, options.fallbackLocale);
  if (choice) return (await choice.offer.module()).default({ ...options, locale: choice.locale });

  const { baseName } = index;
  const tag = languageTagOf(isList(locale) ? locale[0] : locale);
  if (!options.onMissing) throw new MissingResourceError({ baseName, locale: tag });
  // Where the English text is the key, as in Jenkins's views, there is no base file and every key is missing.
  return buildMessages({ version: 2, baseName, messages: [] }, { ...options, locale: tag });
}

/** For generated modules that offer one locale, and so need no code to choose one or to fetch it. */
// eslint-disable-next-line @typescript-eslint/require-await -- so that bad input rejects, as it does in `loadCatalog`
export async function loadOnlyOffer(
  create: (options: MessagesOptions) => LooseMessages,
  locale: LocaleRequest = [],
  options: LoadOptions = {},
): Promise<LooseMessages> {
  const isRequest = typeof locale === 'string' || Object(locale) === locale;
  checkType(isRequest, 'locale', 'a string, a Locale or a list of them', locale);
  return create(options);
}

function isList(locale: LocaleRequest): locale is readonly LocaleLike[] {
  return Array.isArray(locale);
}
