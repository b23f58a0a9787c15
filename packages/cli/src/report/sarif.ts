import { type Finding, RULES } from '@x/catalog';
import { realPathOf } from '@x/catalog/internal';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repositoryPathOf } from './repository-path.js';
import { readVersion } from './version.js';

/** A log in SARIF 2.1.0, which code scanning and many editors read. */
export function toSarif(findings: readonly Finding[]): object {
  const ruleIds = Object.keys(RULES);
  const rules = Object.entries(RULES).map(([id, { severity, summary }]) => ({
    id,
    shortDescription: { text: escapeBraces(`Finds ${summary}`) },
    fullDescription: { text: escapeBraces(`The rule ${id} finds ${summary}.`) },
    help: { text: escapeBraces(`Each result says how to mend it. To switch the rule off, list "${id}" in off.`) },
    defaultConfiguration: { level: severity },
  }));
  const results = findings.map(({ file, line, column, severity, rule, message, mend }) => ({
    ruleId: rule,
    ruleIndex: ruleIds.indexOf(rule),
    level: severity,
    message: { text: escapeLinks(escapeBraces(`${message}. ${mend}`)) },
    locations: [
      {
        physicalLocation: { artifactLocation: { uri: uriOf(file) }, region: { startLine: line, startColumn: column } },
      },
    ],
  }));
  const driver = { name: 'x-text', version: readVersion(), rules };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
}

/** In SARIF a single brace starts a placeholder. */
function escapeBraces(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

/** `[text](url)` is a link in SARIF, and a message may quote a translation. */
function escapeLinks(text: string): string {
  return text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
}

function uriOf(file: string): string {
  const path = repositoryPathOf(file);
  const isOutside = path.startsWith('../') || isAbsolute(path);
  return isOutside ? pathToFileURL(realPathOf(file)).href : path.split('/').map(encodeURIComponent).join('/');
}
