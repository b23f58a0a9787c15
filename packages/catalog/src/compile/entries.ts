import { type MessageTree, storeMessage } from '@x/message-format';
import { markupOf } from '../markup/markup-of.js';
import { toSafeList } from '../markup/safe-list.js';
import { flatten } from '../read/nodes.js';
import { type CompiledPattern, formatSyntaxOf } from '../runtime/model.js';
import { mergeLayers, type UsableText } from './layers.js';
import { Needs } from './needs.js';
import type { LocalePlan } from './offers.js';
import { pseudoLocalize } from './pseudo.js';
import { literal } from './source-text.js';

/** One message as a module holds it. */
export interface Entry {
  readonly key: string;
  /** The source text of its item in `messages`. */
  readonly code: string;
  /** That of its item in `markup`, if it has any. */
  readonly markupCode: string | undefined;
  /** See `CompiledCatalog.raw`. */
  readonly isRaw: boolean;
  /** Absent for plain text. */
  readonly needs: Needs | undefined;
}

/** Most locales repeat many texts of the base file. */
const compiled = /* @__PURE__ */ new WeakMap<UsableText, Entry>();

/** The messages of a locale that the `keys` option asks for, with those of its parents filled in. */
export function listEntries({ chain, isPseudo }: LocalePlan): Entry[] {
  const entries: Entry[] = [];
  for (const [key, text] of mergeLayers(chain)) {
    if (!text.settings.includesKey(key)) continue;
    const isShared = !isPseudo;
    const entry = (isShared ? compiled.get(text) : undefined) ?? compileEntry(key, text, isPseudo);
    if (isShared) compiled.set(text, entry);
    entries.push(entry);
  }
  return entries;
}

function compileEntry(key: string, { raw, message, settings }: UsableText, isPseudo: boolean): Entry {
  const syntax = typeof message === 'string' ? 'text' : message.tree.syntax;
  const written = typeof message === 'string' ? message : withoutConstantTree(message.tree);
  const shown = isPseudo ? pseudoLocalize(written) : written;

  let needs: Needs | undefined;
  const store = (some: MessageTree | string): string => {
    if (typeof some === 'string') return literal([key, some]);
    needs ??= new Needs();
    needs.syntaxes.add(syntax);
    needs.addNodes(flatten(some.nodes), formatSyntaxOf(syntax), settings.customTypes);
    return literal([key, [syntax, ...storeMessage(some).slice(2)] satisfies CompiledPattern]);
  };
  const code = store(shown);
  const markup = markupOf(shown, toSafeList(settings.options.markup));
  const markupCode = markup === undefined ? undefined : store(markup);
  const isRaw = settings.rawWithoutArguments && message === raw && /['{]/.test(raw);
  return { key, code, markupCode, isRaw, needs };
}

/** A pattern without arguments is just its text. */
function withoutConstantTree(tree: MessageTree): MessageTree | string {
  const texts = tree.nodes.flatMap((node) => (node.kind === 'text' ? node.value : []));
  return texts.length === tree.nodes.length ? texts.join('') : tree;
}
