import type { Message } from '../read/message.js';
import type { Fault } from '../report/finding.js';
import { listQuotations, quotingOf } from './literals.js';

export interface Quoting {
  readonly faults: readonly Fault[];
  /** The names of the placeholders that are quoted, as text. */
  readonly swallowed: ReadonlySet<string>;
}

export const UNQUOTED: Quoting = { faults: [], swallowed: /* @__PURE__ */ new Set() };

/** What the apostrophes of a message do that its author cannot have meant. `expected` names the base's arguments. */
export function checkQuoting(parsed: Message, expected: ReadonlySet<string>): Quoting {
  const faults: Fault[] = [];
  const swallowed = new Set<string>();

  for (const quotation of listQuotations(parsed)) {
    const { literal, offset, content, names } = quotation;
    for (const name of names) swallowed.add(name);
    const mend = `Write ${"'".repeat(literal.escape)} for an apostrophe${literal.escape > 2 ? ' here' : ''}, or use ’`;

    if (names.length > 0) {
      const placeholder = `{${names[0]!}}`;
      const isBare = quotation.isClosed && /^\{.*\}$/s.test(content) && !quotation.followsLetter;
      if (isBare && !names.some((name) => expected.has(name))) {
        faults.push({
          rule: 'quoted-placeholder',
          message: `This prints ${placeholder} as text, and not its value between apostrophes`,
          mend: `${mend}; or, to mean the text, write '{'…'}'`,
          offset,
        });
      } else {
        const message = `This apostrophe starts a quotation, so ${placeholder} is printed as text`;
        faults.push({ rule: 'swallowed-placeholder', message, mend, offset });
      }
    } else if (quotingOf(parsed) === 'java' && (quotation.isInWord || !literal.special.test(content))) {
      faults.push({ rule: 'lost-apostrophe', message: 'This apostrophe is not printed', mend, offset });
    }
  }
  return { faults, swallowed };
}
