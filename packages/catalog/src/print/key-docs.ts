import { basename } from 'node:path';
import type { DeclaredKey } from '../plan/keys.js';
import { commentAbove } from '../read/comment.js';
import { printable } from '../report/frame.js';
import { literal } from './source-text.js';

/** What an editor shows of a key: its text, and the comment above it. An editor reads this as Markdown with tags. */
export function printKeyDocs({ text: { raw, file, start }, isOnlyTranslated }: DeclaredKey): string[] {
  const only = `@deprecated Only translations have this key, such as ${asProse(basename(file.path))}. Other locales lack it.`;
  const paragraphs = [
    raw ? [asCode(raw)] : [],
    commentAbove(file.text, start).map(asProse),
    isOnlyTranslated ? [only] : [],
  ];
  const lines = paragraphs
    .filter((paragraph) => paragraph.length > 0)
    .flatMap((paragraph, index) => (index === 0 ? paragraph : ['', ...paragraph]))
    .map((line) => line.replaceAll('*/', '*\\/'));
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

/** Between backticks markup has no meaning, but a word after @ is still a tag. */
function asCode(text: string): string {
  const isPlain = printable(text) === text && !text.includes('`');
  const shown = isPlain ? text : literal(text).replaceAll('`', '\\u0060');
  return `\`${shown.replace(/(?<![\p{L}\p{N}])@/gu, '\\u0040')}\``;
}

function asProse(text: string): string {
  return printable(text).replace(/[\\`<[]|(?<![\p{L}\p{N}])@/gu, '\\$&');
}
