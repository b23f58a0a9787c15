import { baseOf, checkFamily } from '../check/family.js';
import type { CheckedFile } from '../check/file.js';
import type { Family } from '../find/families.js';
import { type Finding, placeFaults } from '../finding.js';
import type { Settings } from '../options.js';
import type { RuleName } from '../rules.js';
import { listSignatures, type Signature } from './signatures.js';

// With one of these there is nothing right to compile, so switching it off does not help.
const FATAL: readonly RuleName[] = ['unreadable-file', 'malformed-escape', 'invalid-pattern'];

/** A family that is ready to be printed, unless it has errors. */
export interface PreparedFamily {
  readonly baseName: string;
  readonly files: readonly CheckedFile[];
  readonly base: CheckedFile | undefined;
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
  readonly signatures: ReadonlyMap<string, Signature>;
}

export function prepareFamily(family: Family, settings: Settings): PreparedFamily {
  const checked = [...checkFamily(family, settings)];
  const findings = checked.flatMap(({ path, text, faults }) => placeFaults(path, text, faults));
  // Java would never read a misspelt file, but to leave its locale out without a word would lose it.
  const errors = findings.flatMap((finding): Finding | [] => {
    const { rule, severity } = finding;
    const stops = FATAL.includes(rule) || ((severity === 'error' || rule === 'file-name') && !settings.off.has(rule));
    return stops ? { ...finding, severity: 'error' } : [];
  });
  const files = checked.filter(({ isMisspelt }) => !isMisspelt);
  // Other warnings are about what Java would show too. This one says that the text itself is a guess.
  const warnings = findings.filter(({ rule }) => rule === 'legacy-encoding' && !settings.off.has(rule));
  return {
    baseName: family.baseName,
    files,
    base: baseOf(files, settings),
    errors,
    warnings,
    signatures: listSignatures(files),
  };
}
