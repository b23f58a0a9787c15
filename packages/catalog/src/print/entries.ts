import { type CompiledPattern, formatSyntaxOf } from '@x/catalog-runtime/internal';
import { type MessageTree, storeMessage } from '@x/message-format';
import { markupOf } from '../markup/markup-of.js';
import type { UsableText } from '../plan/layers.js';
import { Needs } from '../plan/needs.js';
import type { LocalePlan } from '../plan/offers.js';
import { pseudoLocalize } from '../plan/pseudo.js';
import { listTexts } from '../plan/texts.js';
import { flatten } from '../read/nodes.js';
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
  /** See `CompiledCatalog.patterns`. */
  readonly pattern: string | undefined;
  /** Absent for plain text. */
  readonly needs: Needs | undefined;
}

/** Most locales repeat many texts of the base file. */
const compiled = /* @__PURE__ */ new WeakMap<UsableText, Entry>();

/** The messages of a locale that the `keys` option asks for, with those of its parents filled in. */
export function listEntries({ chain, isPseudo }: LocalePlan): Entry[] {
  const entries: Entry[] = [];
  for (const [key, text] of listTexts(chain)) {
    const entry = (isPseudo ? undefined : compiled.get(text)) ?? compileEntry(key, text, isPseudo);
    if (!isPseudo) compiled.set(text, entry);
    entries.push(entry);
  }
  return entries;
}

function compileEntry(key: string, { raw, message, settings }: UsableText, isPseudo: boolean): Entry {
  const syntax = typeof message === 'string' ? 'text' : message.syntax;
  const written = typeof message === 'string' ? message : withoutConstantTree(message.tree);
  const shown = isPseudo ? pseudoLocalize(written) : written;

  const needs = typeof shown === 'string' ? undefined : needsOf(shown, syntax, settings);
  const patternOf = (nodes: readonly unknown[]): CompiledPattern => [syntax, ...nodes];
  const code = literal([key, typeof shown === 'string' ? shown : patternOf(storeMessage(shown).slice(2))]);
  const markup = markupOf(shown, settings.markup);
  const markupCode = markup && literal([key, patternOf(markup)]);
  const isRaw = settings.rawWithoutArguments && message === raw && /['{]/.test(raw);
  const isSpringPattern = settings.rawWithoutArguments && syntax === 'java' && !isPseudo;
  const pattern = isSpringPattern && /'|\{\d+[^\d}]/.test(raw) ? raw : undefined;
  return { key, code, markupCode, isRaw, pattern, needs };
}

/** The message's markup needs no more. */
function needsOf({ nodes }: MessageTree, syntax: string, settings: UsableText['settings']): Needs {
  const needs = new Needs();
  needs.syntaxes.add(syntax);
  needs.addNodes(flatten(nodes), formatSyntaxOf(syntax), settings);
  return needs;
}

/** A pattern without arguments is just its text. */
function withoutConstantTree(tree: MessageTree): MessageTree | string {
  const texts = tree.nodes.flatMap((node) => (node.kind === 'text' ? node.value : []));
  return texts.length === tree.nodes.length ? texts.join('') : tree;
}
