import type { LocaleData, LocaleLike } from '@x/locale';
import { languageTagOf } from '@x/locale/internal';
import { basename } from 'node:path';
import { kindsByName } from '../check/arguments.js';
import { type CatalogOptions, type Settings, toSettings } from '../options/options.js';
import { probeArgument } from '../read/format-types.js';
import { type Message, readMessage, syntaxOf } from '../read/message.js';
import type { ArgumentKind } from '../read/nodes.js';
import type { Fault, Finding } from '../report/finding.js';
import { frameOf } from '../report/frame.js';
import type { LookUp } from '../syntax/bean-validation/references.js';
import { bindPreview } from './bind.js';
import { previewData } from './data.js';
import { openBundle } from './look-up.js';

export interface PreviewRequest {
  /** A pattern, or with `bundle` a key. */
  readonly text: string;
  /** Any file of a bundle, with or without its ending. */
  readonly bundle?: string | undefined;
  readonly locale?: string | undefined;
  /** With Spring's habit, this decides whether the text is a pattern. */
  readonly hasArguments: boolean;
}

export interface Preview {
  readonly warnings: readonly Finding[];
  /** Why the locale data is not that of the options. */
  readonly notice?: string | undefined;
  /** What is wrong with the pattern, and the line with a caret; or else the message. */
  readonly outcome: { readonly reason: string; readonly frame: string } | ReadyMessage;
}

interface ReadyMessage {
  /** Whether arguments go by name, and not by position. */
  readonly hasNames: boolean;
  /** How the message uses each argument. */
  readonly kinds: ReadonlyMap<string, ReadonlySet<ArgumentKind>>;
  /** The arguments are by name, or in their order. */
  format(args: ReadonlyMap<string, unknown>, timeZone: string | undefined): string;
}

/** Reads one message as a catalog would, to format it with the same locale data. */
export function previewMessage(request: PreviewRequest, options: CatalogOptions): Preview {
  const { text, locale } = request;
  const opened =
    request.bundle === undefined ? undefined : openBundle(request.bundle, text, locale, toSettings(options));
  const { bundle, settings = toSettings(options), warnings = [] } = opened ?? {};
  const pattern = bundle?.getString(text) ?? text;
  const lookUp: LookUp = (key) => (bundle?.containsKey(key) ? bundle.getString(key) : undefined);

  const message = read(pattern, request, settings, lookUp);
  if (!('rule' in message)) {
    const requested = bundle?.getRequestedLocale() ?? locale;
    const { data, notice } = previewData(settings.data, languageTagOf(requested));
    return { warnings, notice, outcome: ready(message, requested, data) };
  }
  const offset = message.offset ?? 0;
  const frame = frameOf(pattern.replace(/[\r\n]/g, ' '), offset, offset + 1);
  return { warnings, outcome: { reason: message.message, frame } };
}

function read(pattern: string, request: PreviewRequest, settings: Settings, lookUp: LookUp): Message | Fault {
  const { text: key, bundle, hasArguments } = request;
  const place = bundle === undefined ? undefined : { baseName: basename(bundle), key };
  let syntax = syntaxOf(pattern, undefined, settings, place);
  if (settings.rawWithoutArguments && !hasArguments) syntax = 'text';
  else if (syntax === 'text' && hasArguments) syntax = settings.fileSyntax;

  // A tag's argument is a function, which no command line can give.
  const message = readMessage(pattern, { ...settings, syntax, tags: false }, lookUp);
  if ('rule' in message) return message;
  const probed = message.nodes.map((node) =>
    node.kind === 'argument' && node.type ? probeArgument(node, syntax) : [],
  );
  return probed.find((result) => 'rule' in result) ?? message;
}

function ready(message: Message, locale: LocaleLike | undefined, data: LocaleData): ReadyMessage {
  const hasNames = message.tree.syntax === 'icu';
  return {
    hasNames,
    kinds: kindsByName(message.uses),
    format: (args, timeZone) =>
      bindPreview(message, locale, timeZone, data)(hasNames ? Object.fromEntries(args) : [...args.values()]),
  };
}
