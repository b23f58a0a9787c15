import { checkOptions } from '@x/base';
import type { LocaleLike } from '@x/locale';
import { languageTagOf } from '@x/locale/internal';
import type { MessageOptions } from '@x/message-format';
import { MissingResourceError } from '@x/resource-bundle';
import { listSuffixes } from '@x/resource-bundle/internal';
import { checkVersion, type LooseMessages } from './messages.js';

export interface LoadOptions extends Omit<MessageOptions, 'locale'> {
  /** Tried before the base file when the locale has no file of its own. */
  readonly fallbackLocale?: LocaleLike | undefined;
}

/** What the index module of a bundle holds. Users keep these modules: never change what a version means. */
export interface CompiledBundle {
  readonly version: number;
  readonly baseName: string;
  /** By the suffix of the file's name, such as `pt_BR`. That of the base file is `''`. */
  readonly modules: Readonly<Record<string, () => Promise<{ default(options: MessageOptions): LooseMessages }>>>;
}

/** For generated modules. Imports the one module that is nearest to `locale`, as it holds its fallbacks already. */
export async function loadMessages(
  bundle: CompiledBundle,
  locale: LocaleLike | undefined,
  options: LoadOptions = {},
): Promise<LooseMessages> {
  checkVersion('bundle', bundle);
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
  return (await importModule()).default({ ...binding, locale: requested });
}
