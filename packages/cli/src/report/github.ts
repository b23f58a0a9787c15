import type { Finding } from '@x/catalog';
import { printable } from '@x/catalog/internal';
import { repositoryPathOf } from './repository-path.js';

/** Workflow commands, which GitHub Actions shows as annotations on the lines of a pull request. */
export function printGithubCommands(findings: readonly Finding[]): string {
  const commands = findings.map(({ file, line, column, severity, rule, message, mend }) => {
    const place = `file=${escapeProperty(repositoryPathOf(file))},line=${line},col=${column}`;
    return `::${severity} ${place},title=${rule}::${escapeText(message)}%0A${escapeText(mend)}\n`;
  });
  return commands.join('');
}

/** A line end in a file's text or name would start a command of that file's choosing. */
function escapeText(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeText(text).replace(/[:,]/g, encodeURIComponent);
}
