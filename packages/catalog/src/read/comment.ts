/** More is a licence, or the heading of a whole file. */
const MAX_COMMENT_LENGTH = 1_000;

const LINE_COMMENT = /^[ \t\f]*[#!]+[ \t]?(.*)$/s;

/** The lines of the comment that stands right above the entry at `start`, in either form of a file. */
export function commentAbove(text: string, start: number): string[] {
  const from = Math.max(start - MAX_COMMENT_LENGTH, 0);
  const before = text.slice(from, start);
  if (text.startsWith('<entry', start)) return xmlComment(before);

  // The first line may be cut, and the last is the indent of the entry itself.
  const lines = before.split(/\r\n?|\n/).slice(from === 0 ? 0 : 1, -1);
  const lastOther = lines.findLastIndex((line) => !LINE_COMMENT.test(line));
  if (lastOther < 0 && from > 0) return [];
  // After an odd number of backslashes, a line goes on with a value whatever it starts with.
  const continues = /(?<!\\)(\\\\)*\\$/.test(lines[lastOther] ?? '');
  return lines.slice(lastOther + (continues ? 2 : 1)).map((line) => LINE_COMMENT.exec(line)![1]!.trimEnd());
}

function xmlComment(before: string): string[] {
  const trimmed = before.trimEnd();
  const opening = trimmed.lastIndexOf('<!--');
  if (opening < 0 || !trimmed.endsWith('-->')) return [];
  const content = trimmed.slice(opening + '<!--'.length, -'-->'.length).trim();
  return content.split(/\r\n?|\n/).map((line) => line.trim());
}
