import type { Finding } from '@x/catalog';
import { printable } from '@x/catalog/internal';
import type { Output } from '../terminal/terminal.js';

const STYLES = { bold: 1, dim: 2, error: 31, warning: 33 };

/** In the form `file:line:column:` that editors and CI systems turn into links. */
export function printFindings(findings: readonly Finding[], output: Output): void {
  const paint = (style: keyof typeof STYLES, text: string): string =>
    output.hasColor ? `\x1B[${STYLES[style]}m${text}\x1B[0m` : text;

  const print = ({ file, line, column, severity, message, rule, frame, mend }: Finding): string => {
    const place = paint('bold', `${printable(file)}:${line}:${column}:`);
    const [source, caret] = frame.split('\n');
    return [
      `${place} ${paint(severity, `${severity}:`)} ${printable(message)} ${paint('dim', `[${rule}]`)}`,
      ...(caret ? [`    ${source}`, `    ${paint(severity, caret)}`] : []),
      `  mend: ${printable(mend)}\n\n`,
    ].join('\n');
  };
  output.write(withoutCommands(findings.map(print).join('')));
}

/** In a log, GitHub Actions obeys a line that starts with `::`, and it and Azure obey `##[` and `##vso[` anywhere. */
function withoutCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1\uFFFD').replace(/#(?=#(vso)?\[)/g, '\uFFFD');
}
