// Version 1 of the compiled format, which the compiler no longer writes. Users keep these modules.
import { checkOptions } from '@x/base';
import type { LocaleLike } from '@x/locale';
import { languageTagOf, listSuffixes } from '@x/locale/internal';
import type { CompiledMessage, MessageOptions, MessageTypes, StoredMessage } from '@x/message-format';
import { MissingResourceError } from '@x/resource-bundle';
import type { LoadOptions } from './load.js';
import { buildMessages, checkVersion, type LooseMessages } from '../messages/messages.js';

/** What the module of one locale holds. */
export interface CompiledLocale {
  readonly version: number;
  readonly baseName: string;
  /** The language tag that numbers and dates follow unless the caller gives another. */
  readonly locale: string;
  /** `loadMessage` or `loadIcuMessage`, unless every message is plain text. */
  readonly load?: (stored: StoredMessage, options: MessageOptions) => CompiledMessage<object>;
  readonly types?: MessageTypes;
  readonly messages: readonly (readonly [key: string, message: string | StoredMessage])[];
}

/** What the index module of a bundle holds. */
export interface CompiledBundle {
  readonly version: number;
  readonly baseName: string;
  /** By the suffix of the file's name, such as `pt_BR`. That of the base file is `''`. */
  readonly modules: Readonly<Record<string, () => Promise<{ default(options: MessageOptions): LooseMessages }>>>;
}

/** For generated modules of version 1. */
export function createMessages(compiled: CompiledLocale, options: MessageOptions = {}): LooseMessages {
  checkVersion('compiled', compiled, [1]);
  checkOptions(options);
  const { locale = compiled.locale, types = {} } = options;
  checkOptions(types, 'types');
  const binding = { ...options, locale, types: { ...compiled.types, ...types } };
  return buildMessages(compiled, binding, (message) => compiled.load!(message, binding));
}

/** For generated modules of version 1. Imports the module that is nearest to `locale`, which holds its fallbacks. */
export async function loadMessages(
  bundle: CompiledBundle,
  locale: LocaleLike | undefined,
  options: LoadOptions = {},
): Promise<LooseMessages> {
  checkVersion('bundle', bundle, [1]);
  checkOptions(options);
  const { baseName, modules } = bundle;
  const { fallbackLocale, ...binding } = options;
  const tag = languageTagOf(locale);
  const requested = locale ?? tag;
  const suffix = (fallbackLocale === undefined ? [requested] : [requested, fallbackLocale])
    .flatMap((each) => listSuffixes(each).flat())
    .find((each) => each !== '' && Object.hasOwn(modules, each));
  const importModule = modules[suffix ?? ''];
  if (!importModule) throw new MissingResourceError({ baseName, locale: tag });
  return (await importModule()).default({ ...binding, locale: tag });
}
